package dev.xmlsetup.batch;

import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Setup;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.spi.Description;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.SetupTable;

/** Renderers for the tests of files, with a table written by hand, as no processor runs here. */
final class Pages extends SetupTable<Setup> {
  private static final long serialVersionUID = 1;
  private static final Pages TABLE = new Pages();

  /** Writes the parameter "edition" and the text, and does so for each page to the page's path. */
  static final Renderer RENDERER = of(Pages::write);

  private Pages() {}

  static Renderer of(Setup document) {
    return TABLE.renderer(() -> document);
  }

  static void write(XmlNode root, Out out) {
    String edition = root.param("edition");
    out.text(edition + root.text());
    for (XmlNode page : root.all("page")) {
      out.document(page.att("path"), () -> out.text(edition + page.text()));
    }
  }

  @Override
  public void describe(Description description) {
    description.type("Pages", Out.class);
    description.format(Format.TEXT);
    description.setup("document()", "", "/");
    description.matchesDocument();
  }

  @Override
  public int matchAnyName(Nodes nodes, int node, int before) {
    return node == Nodes.DOCUMENT && before > 0 ? 0 : NO_SETUP;
  }

  @Override
  public void call(Setup document, int setup, Nodes nodes, int node, Out out) throws Exception {
    document.render(nodes.node(node), out);
  }
}
