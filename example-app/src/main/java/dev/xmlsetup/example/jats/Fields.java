package dev.xmlsetup.example.jats;

import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import java.util.Set;
import java.util.regex.Pattern;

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

  /** Fields that get a comma if a word follows directly. A year does not, because of "2011a". */
  private static final Set<String> PLACES =
      Set.of("institution", "institution-wrap", "addr-line", "country");

  private static final Pattern STARTS_WORD = Pattern.compile("[\\p{L}\\p{N}]");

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
        String text = node.text();
        if (field != null
            && gap.isEmpty()
            && PLACES.contains(field.tag())
            && STARTS_WORD.matcher(text).lookingAt()) {
          gap = commaAfter(field);
        }
        gap = gap.isEmpty() ? text : gap + text;
      } else if (node.kind() == XmlNode.Kind.ELEMENT) {
        boolean isField = !PROSE.contains(node.tag());
        if (field != null && isField && gap.isBlank()) {
          gap = separator.between(field, node, !gap.isEmpty());
        } else if (wouldTouch(gap, node)) {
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
  private static boolean wouldTouch(String gap, XmlNode next) {
    char last = gap.isEmpty() ? ' ' : gap.charAt(gap.length() - 1);
    return switch (next.tag()) {
      case "pub-id", "country", "email" ->
          Character.isLetterOrDigit(last) || ".,;)]".indexOf(last) >= 0;
      case "ext-link", "uri" -> ".,;".indexOf(last) >= 0;
      default -> false;
    };
  }

  static String commaAfter(XmlNode field) {
    return endsWith(field, ",;:") ? " " : ", ";
  }

  static void withCommas(XmlNode parent, Out out) {
    write(parent, out, (before, after, spaced) -> commaAfter(before));
  }

  static boolean endsWith(XmlNode field, String marks) {
    String text = field.text().strip();
    int last = text.length() - (text.endsWith("”") || text.endsWith("\"") ? 2 : 1);
    return last >= 0 && marks.indexOf(text.charAt(last)) >= 0;
  }
}
