package dev.xmlsetup.example.jats;

import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import java.util.Set;

/** Punctuates elements such as citations and addresses, whose fields may have nothing between. */
final class Fields {
  /** Elements that are part of the running text or its punctuation, and so are not fields. */
  private static final Set<String> PROSE =
      Set.of(
          "x",
          "label",
          "break",
          "italic",
          "bold",
          "sup",
          "sub",
          "sc",
          "underline",
          "monospace",
          "inline-formula",
          "xref",
          "fn");

  /** Says what goes between two fields. */
  interface Separator {
    String between(XmlNode before, XmlNode after, boolean spaced);
  }

  private Fields() {}

  /** Writes the content in its order. Where the article has punctuation of its own, that stays. */
  static void write(XmlNode parent, Out out, Separator separator) {
    XmlNode field = null;
    String gap = "";
    for (XmlNode node : parent.contents()) {
      if (node.kind() == XmlNode.Kind.TEXT) {
        gap += node.text();
      } else if (node.kind() == XmlNode.Kind.ELEMENT) {
        boolean isField = !PROSE.contains(node.tag());
        if (field != null && isField && gap.isBlank()) {
          gap = separator.between(field, node, !gap.isEmpty());
        } else if (node.tag().equals("pub-id") && wouldTouch(gap)) {
          gap += " ";
        }
        out.text(gap).apply(node);
        field = isField ? node : null;
        gap = "";
      }
    }
    out.text(gap.isBlank() ? "" : gap);
  }

  /** PubMed Central adds identifiers directly after the publisher's last word or full stop. */
  private static boolean wouldTouch(String gap) {
    char last = gap.isEmpty() ? ' ' : gap.charAt(gap.length() - 1);
    return Character.isLetterOrDigit(last) || ".,;)]".indexOf(last) >= 0;
  }

  static void withCommas(XmlNode parent, Out out) {
    write(parent, out, (before, after, spaced) -> endsWith(before, ",;:") ? " " : ", ");
  }

  static boolean endsWith(XmlNode field, String marks) {
    String text = field.text().strip();
    return !text.isEmpty() && marks.indexOf(text.charAt(text.length() - 1)) >= 0;
  }
}
