package dev.xmlsetup.tests.output;

import dev.xmlsetup.Input;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A style that does whatever a test says. */
@XmlSetups(format = Format.TEX)
class TexScript {
  private final BiConsumer<XmlNode, TexOut> script;

  TexScript(BiConsumer<XmlNode, TexOut> script) {
    this.script = script;
  }

  static String tex(Consumer<TexOut> script) {
    return tex("<a/>", (root, out) -> script.accept(out));
  }

  static String tex(String xml, BiConsumer<XmlNode, TexOut> script) {
    return TexScriptRenderer.create(() -> new TexScript(script)).renderToString(Input.text(xml));
  }

  @XmlSetup("b")
  void bold(XmlNode b, TexOut out) {
    out.command("bold").argument(b);
  }

  @XmlSetup("closer")
  @SuppressWarnings("xmlsetup:end-without-start") // the mistake is the point
  void closer(TexOut out) {
    out.end();
  }

  @XmlSetup("/*")
  void root(XmlNode root, TexOut out) {
    script.accept(root, out);
  }
}
