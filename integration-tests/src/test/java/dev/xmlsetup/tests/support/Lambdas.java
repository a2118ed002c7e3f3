package dev.xmlsetup.tests.support;

import dev.xmlsetup.Input;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Setup;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Renders with setups given as lambdas, for tests of the runtime that need no class of their own.
 */
public final class Lambdas {
  private Lambdas() {}

  public abstract static class Whole {
    public Setup body = (root, out) -> out.flush(root);

    @XmlSetup("/")
    void document(XmlNode root, Out out) throws Exception {
      body.render(root, out);
    }
  }

  @XmlSetups(format = Format.HTML)
  public static final class Html extends Whole {}

  @XmlSetups(format = Format.XML)
  public static final class Xml extends Whole {}

  @XmlSetups(format = Format.TEXT)
  public static final class Text extends Whole {}

  @XmlSetups(format = Format.TEX)
  public static final class Tex extends Whole {}

  public static Renderer renderer(Format format, Setup body) {
    return switch (format) {
      case HTML -> Lambdas_HtmlRenderer.create(() -> with(new Html(), body));
      case XML -> Lambdas_XmlRenderer.create(() -> with(new Xml(), body));
      case TEXT -> Lambdas_TextRenderer.create(() -> with(new Text(), body));
      case TEX -> Lambdas_TexRenderer.create(() -> with(new Tex(), body));
    };
  }

  /** Writes all the text of a document. */
  public static Renderer text() {
    return Lambdas_TextRenderer.create();
  }

  public static String markup(Format format, String xml, BiConsumer<XmlNode, MarkupOut> body) {
    return renderer(format, (root, out) -> body.accept(root.children().get(0), (MarkupOut) out))
        .withWarningHandler(expected -> {})
        .renderToString(Input.text(xml));
  }

  public static String html(Consumer<MarkupOut> body) {
    return markup(Format.HTML, "<a/>", (node, out) -> body.accept(out));
  }

  private static <T extends Whole> T with(T setups, Setup body) {
    setups.body = body;
    return setups;
  }
}
