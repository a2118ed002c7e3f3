package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Small ways to run the style. */
final class Books {
  static final Loader LOADER = Loader.standard().allowFilesBesideInput();
  static final Renderer RENDERER = DocBookRenderer.create().withLoader(LOADER);
  static final Path SAMPLE = Path.of("samples/book/book.xml");

  private Books() {}

  static String tex(String xml) {
    return RENDERER.renderToString(Input.text(xml));
  }

  /** What a renderer warns of in a document. */
  static List<String> warnings(Renderer renderer, Input input) {
    List<String> warnings = new ArrayList<>();
    renderer.withWarningHandler(warning -> warnings.add(warning.toString())).renderToString(input);
    return warnings;
  }

  /** What stands between starttext and stoptext, without paragraph ends. */
  static String body(String xml) {
    return bodyOf(tex(xml));
  }

  static String bodyOf(String tex) {
    return tex.substring(
            tex.indexOf("\\starttext") + "\\starttext".length(), tex.lastIndexOf("\\stoptext"))
        .replace("\\par\n", "");
  }
}
