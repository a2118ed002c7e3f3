package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Directives;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

/**
 * Layout for single places, kept out of the markup. A document names a file of {@link Directives}
 * for its tables with {@code <?context-directive layout file layout.xml?>}, and breaks a page in
 * one edition with {@code <?context-directive injector page teacher?>}.
 */
@XmlSetups(format = Format.TEX)
class Layout {
  private Directives directives = Directives.none();

  @XmlSetup(name = "directive:layout")
  void load(XmlNode instruction, @Att String key, @Att String value) {
    if (!key.equals("file")) {
      throw new IllegalArgumentException("write <?context-directive layout file NAME?>");
    }
    directives = directives.and(instruction.load(value));
  }

  /** The group ends what a directive changes. */
  @XmlSetup("table|informaltable")
  void directed(XmlNode table, TexOut out) {
    out.par().start("begingroup", "endgroup");
    directives.before(table, out);
    directives.setup(table, out);
    out.next().end();
    directives.after(table, out);
  }

  @XmlSetup(name = "small")
  void small(TexOut out) {
    out.command("switchtobodyfont").option("small");
  }

  @XmlSetup(name = "page")
  void newPage(TexOut out) {
    out.command("page").par();
  }

  @XmlSetup(name = "injector:page")
  void injectPage(TexOut out) {
    newPage(out);
  }
}
