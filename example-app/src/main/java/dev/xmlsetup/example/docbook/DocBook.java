package dev.xmlsetup.example.docbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.example.common.Indentation;
import java.io.IOException;
import java.io.InputStream;

/**
 * A DocBook 4 or 5 document, or any piece of one, as a whole ConTeXt file. The setups say what each
 * thing is, and {@code preamble.tex} says how it looks.
 */
@XmlSetups(
    format = Format.TEX,
    unmatched = Unmatched.WARN,
    include = {
      Profiling.class,
      Dialects.class,
      Indentation.class,
      Scripts.class,
      Language.class,
      Numbers.class,
      ItemNumbers.class,
      Inlines.class,
      Formulas.class,
      Blocks.class,
      Lists.class,
      Listings.class,
      Callouts.class,
      Synopses.class,
      Images.class,
      TextFiles.class,
      Tables.class,
      Links.class,
      Index.class,
      Divisions.class,
      TitlePages.class,
      Bibliographies.class,
      ReferencePages.class,
      Layout.class
    })
public class DocBook {
  @XmlSetup("/")
  void document(XmlNode document, TexOut out) throws IOException {
    out.prologue().raw(resource("preamble.tex"));
    out.raw("\\startluacode\n" + resource("characters.lua") + "\\stopluacode\n\n");
    out.call("language", document);
    out.start("text").par().flush(document).par().end().raw("\n");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(DocBook.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
