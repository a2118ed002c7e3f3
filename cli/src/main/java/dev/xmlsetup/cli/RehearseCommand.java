package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Renderer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

/** {@code rehearse}, with which the start script learns what classes to put into its archive. */
@Command(name = "rehearse", hidden = true)
final class RehearseCommand implements Callable<Integer> {
  private static final String DOCUMENT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE article SYSTEM "article.dtd">
      <article xmlns:xlink="http://www.w3.org/1999/xlink">
        <!-- A little of everything. -->
        <sec id="tides"><title>Tides</title><p>Ebb &amp; <em>flood</em> &#x2248; 6 h</p></sec>
      </article>
      """;

  private static final String STYLE =
      """
      import dev.xmlsetup.*;
      import dev.xmlsetup.annotations.*;
      import java.util.List;

      @XmlSetups(format = Format.%s)
      class Style {
        @XmlSetup("sec[@id]")
        void section(XmlNode sec, @Att String id, @Select("/p") List<String> texts, MarkupOut out) {
          out.start("section").att("id", id).flush(sec, "./title").all(sec, "/p[1]").end();
        }
      }
      """;

  private final Map<String, Supplier<Renderer>> builtIn;

  RehearseCommand(Map<String, Supplier<Renderer>> builtIn) {
    this.builtIn = builtIn;
  }

  @Override
  public Integer call() throws IOException {
    Path folder = Files.createTempDirectory("xmlsetup");
    try {
      String document = Files.writeString(folder.resolve("article.xml"), DOCUMENT).toString();
      Files.writeString(folder.resolve("article.dtd"), "<!ENTITY moon 'Moon'>");
      List<String> styles = new ArrayList<>(builtIn.keySet());
      // Without a compiler this style fails, and the archive has only the rest.
      for (String format : List.of("HTML", "XML")) {
        Path source = Files.createDirectory(folder.resolve(format)).resolve("Style.java");
        styles.add(Files.writeString(source, STYLE.formatted(format)).toString());
      }
      for (String style : styles) {
        run("render", "--style", style, document);
        run(
            "render",
            "--style",
            style,
            folder.toString(),
            "--out",
            folder.resolve("out").toString());
      }
      return run("query", document, "sec/p");
    } finally {
      Cache.delete(folder);
    }
  }

  private int run(String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return Main.run(
        new Streams(
            InputStream.nullInputStream(), nowhere, new PrintStream(nowhere, false, UTF_8), false),
        builtIn,
        arguments);
  }
}
