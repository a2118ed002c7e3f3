package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

/**
 * The mode for a title in the contents or in a reference, where its notes and marks stay behind.
 */
@XmlSetups(
    format = Format.TEX,
    include = {Inlines.class, Formulas.class})
class RepeatedTitle {
  private static final Renderer MODE = RepeatedTitleRenderer.create();

  static Fragment of(XmlNode title, TexOut out) {
    return out.capture(() -> out.with(MODE, () -> out.flush(title, Whitespace.COLLAPSE)));
  }

  @XmlSetup("footnote|indexterm|anchor")
  void staysBehind() {}

  @XmlSetup("xref|biblioref")
  void reference(XmlNode xref, @Att String linkend, Out out) {
    out.text(xref.document().byId(linkend).map(TargetNames::shortName).orElse(linkend));
  }
}
