package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import java.util.ArrayList;
import java.util.List;

/** Separates the fields of an element, for which DocBook leaves the punctuation to the style. */
final class Fields {
  static final String UNSEEN = "(anchor|indexterm)";

  private Fields() {}

  /** For an element that holds nothing but fields. */
  static void join(XmlNode parent, String separator, Out out) {
    List<XmlNode> fields = new ArrayList<>(parent.all("/!" + UNSEEN));
    fields.removeIf(field -> field.isEmpty() && field.atts().isEmpty() && separator.equals(", "));
    out.all(parent, "/" + UNSEEN).join(fields, separator);
  }

  /**
   * For an element that may have its own text: only fields that would run together are separated.
   */
  static void keepApart(XmlNode parent, String separator, Out out) {
    List<XmlNode> fields = parent.all("/!(anchor|indexterm|subscript|superscript|footnote)");
    boolean afterField = false;
    for (XmlNode node : parent.contents()) {
      boolean isField = fields.contains(node);
      out.text(afterField && isField ? separator : "").apply(node);
      afterField = isField || (afterField && node.kind() != XmlNode.Kind.TEXT);
    }
  }
}
