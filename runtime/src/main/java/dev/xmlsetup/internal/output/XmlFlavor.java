package dev.xmlsetup.internal.output;

import java.util.regex.Pattern;

/** What an XML output's declaration and line ends demand of text that is spelt anew. */
record XmlFlavor(boolean isVersion11, boolean isOnlyAscii, String lineEnd) {
  static final XmlFlavor STANDARD = new XmlFlavor(false, false, "\n");

  /** What XML 1.1 takes for a line end or allows only as a reference, unlike XML 1.0. */
  static final Pattern RESTRICTED = Pattern.compile("[\\x7F-\\x9F\\u2028]");

  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7F]");

  /** Text with its line ends still LF. */
  String escaped(String text) {
    return withReferences(MarkupSink.escaped(text, false));
  }

  /** A value, escaped, in some quotes. */
  String quoted(String value, char quote) {
    String escaped = withReferences(MarkupSink.escaped(value, true));
    return quote
        + (quote == '"' ? escaped : escaped.replace("'", "&apos;").replace("&quot;", "\""))
        + quote;
  }

  /** Adds the references that only this flavor needs to escaped text. */
  String withReferences(String text) {
    String result = isVersion11 ? withReferences(text, RESTRICTED) : text;
    return isOnlyAscii ? withReferences(result, NOT_ASCII) : result;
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

  private static String withReferences(String text, Pattern characters) {
    return characters
        .matcher(text)
        .replaceAll(one -> "&#x%X;".formatted(one.group().codePointAt(0)));
  }
}
