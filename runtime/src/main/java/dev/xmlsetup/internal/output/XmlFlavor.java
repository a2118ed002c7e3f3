package dev.xmlsetup.internal.output;

import dev.xmlsetup.internal.syntax.XmlNames;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How an XML output's version, encoding and line ends affect the escaping of new text.
 *
 * @param repertoire null if the output can hold every character
 */
record XmlFlavor(boolean isVersion11, @Nullable Repertoire repertoire, String lineEnd) {
  static final XmlFlavor STANDARD = new XmlFlavor(false, null, "\n");

  /** What XML 1.1 takes for a line end or allows only as a reference, unlike XML 1.0. */
  static final Pattern RESTRICTED = Pattern.compile("[\\x7F-\\x9F\\u2028]");

  /** A reference that this class writes, and that only XML 1.1 allows. */
  static final Pattern CONTROL_REFERENCE = Pattern.compile("&#x(1[0-9A-F]|[1-8BCEF]);");

  /** Text with its line ends still LF. */
  String escaped(String text) {
    return escaped(text, false);
  }

  /** A value, escaped, in some quotes. */
  String quoted(String value, char quote) {
    String escaped = escaped(value, true);
    return quote
        + (quote == '"' ? escaped : escaped.replace("'", "&apos;").replace("&quot;", "\""))
        + quote;
  }

  /** A text as CDATA sections, with references between them for what a section cannot hold. */
  String cdata(String text) {
    StringBuilder sections = new StringBuilder();
    int from = 0;
    for (int i = 0, next; i < text.length(); i = next) {
      int c = text.codePointAt(i);
      next = i + Character.charCount(c);
      if (c == '\r' || needsReference(c)) {
        sections.append(from < i ? section(text.substring(from, i)) : "");
        sections.append(Repertoire.reference(c));
        from = next;
      }
    }
    return sections + (from < text.length() || from == 0 ? section(text.substring(from)) : "");
  }

  /** Whether the encoding has all the characters of some markup. */
  boolean canEncode(String markup) {
    return repertoire == null || repertoire.hasAll(markup);
  }

  /** Adds the references that only this flavor needs to escaped text. */
  String withReferences(String text) {
    return MarkupSink.replacing(text, c -> needsReference(c) ? Repertoire.reference(c) : null);
  }

  /** Fails for markup, such as a comment, that would need a reference where none may stand. */
  String requireLiteral(String markup) {
    if (isVersion11 && RESTRICTED.matcher(markup).find()) {
      throw new IllegalStateException(
          "the document is XML 1.1, where a comment, an instruction or an earlier fragment cannot hold U+007F to U+009F or U+2028: "
              + markup);
    }
    return markup;
  }

  private String section(String text) {
    return "<![CDATA[" + text.replace("]]>", "]]]]><![CDATA[>").replace("\n", lineEnd) + "]]>";
  }

  private String escaped(String text, boolean inAttribute) {
    return MarkupSink.replacing(
        text,
        c -> needsReference(c) ? Repertoire.reference(c) : MarkupSink.reference(c, inAttribute));
  }

  private boolean needsReference(int c) {
    if (c < ' ') {
      return isVersion11 && c != 0 && !XmlNames.isSpace(c);
    }
    return (isVersion11 && ((c >= 0x7F && c <= 0x9F) || c == 0x2028))
        || (repertoire != null && !repertoire.has(c));
  }
}
