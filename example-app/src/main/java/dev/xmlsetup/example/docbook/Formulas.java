package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Renderer;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

/** Hands each formula to the mode {@link MathMl}. */
@XmlSetups(format = Format.TEX, introduces = "math") // from MathML
class Formulas {
  private static final Renderer MODE = MathMlRenderer.create();

  @XmlSetup("math")
  void formula(XmlNode math, TexOut out) {
    out.command("Formula").startGroup();
    if (math.has("ancestor::(equation|informalequation)")) {
      out.command("displaystyle");
    }
    out.with(MODE, () -> out.flush(math)).end();
  }
}
