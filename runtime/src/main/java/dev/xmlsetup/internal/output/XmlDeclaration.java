package dev.xmlsetup.internal.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.load.Prolog;
import dev.xmlsetup.internal.tree.WrittenSource;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The start of an XML output, made true to its encoding.
 *
 * @param text the declaration with any byte order mark; either may be missing
 * @param flavor what it demands of the rest
 */
record XmlDeclaration(String text, XmlFlavor flavor) {
  private static final String MARK = "\uFEFF";
  private static final Pattern START =
      Pattern.compile(
          "\uFEFF?\\s*<\\?xml\\s+version\\s*=\\s*([\"'])[^\"']*\\1(?:\\s+encoding\\s*=\\s*[\"']([^\"']*))?");

  static boolean isAtStartOf(String markup) {
    return START.matcher(markup).lookingAt();
  }

  /** What an output needs that is given no declaration, so that a parser can read it. */
  static XmlDeclaration implied(Encoding encoding) {
    return corrected("", encoding, "\n");
  }

  static XmlDeclaration standard(boolean isVersion11, Encoding encoding) {
    String version = isVersion11 ? "1.1" : "1.0";
    return corrected("<?xml version=\"" + version + "\" encoding=\"UTF-8\"?>", encoding, "\n");
  }

  /** A lossless document keeps its own in the encoding that it came in. */
  static XmlDeclaration of(WrittenSource source, Encoding encoding) {
    Charset charset = encoding.charset();
    // Java's decoders of UTF-32 drop the mark.
    String written =
        source.original().isEncodingMarked()
            ? MARK + source.declaration().replace(MARK, "")
            : source.declaration();
    boolean isSame = charset.equals(source.original().encoding());
    if (charset.equals(UTF_8) && source.isOnlyAscii()) {
      return as(written, Repertoire.asciiUnder("ASCII", charset), source.lineEnd());
    }
    return isSame && !charset.equals(UTF_8)
        ? as(written, Repertoire.of(charset), source.lineEnd())
        : corrected(isSame ? written : written.replace(MARK, ""), encoding, source.lineEnd());
  }

  /** For raw markup that starts with a declaration. The encoding is null if it is not known. */
  static XmlDeclaration ofRaw(String markup, @Nullable Encoding encoding) {
    if (encoding == null) {
      return as(markup, null, "\n");
    }
    Matcher start = START.matcher(markup);
    String name = start.lookingAt() ? start.group(2) : null;
    Charset declared = name == null ? UTF_8 : charsetCalled(name);
    Charset actual = encoding.charset();
    // An output that nobody has chosen an encoding for keeps the declaration, if it can be true.
    return !encoding.isChosen()
            && !actual.equals(declared)
            && Encoding.keepsAscii(actual)
            && (declared == null || Encoding.keepsAscii(declared))
        ? as(markup, Repertoire.asciiUnder(name == null ? "UTF-8" : name, actual), "\n")
        : corrected(markup, encoding, "\n");
  }

  private static XmlDeclaration corrected(String markup, Encoding encoding, String lineEnd) {
    Charset charset = encoding.charset();
    boolean isWide = charset.name().matches("(?i).*UTF-(16|32).*");
    boolean isMarked = isWide && encoding.isChosen();
    boolean marksItself = "a".getBytes(charset).length * 2 != "aa".getBytes(charset).length;
    // A byte order mark tells the order, and then parsers expect the name without it.
    String name =
        isMarked || (isWide && marksItself)
            ? "UTF-" + (charset.name().contains("16") ? "16" : "32")
            : charset.name();
    String text = charset.equals(UTF_8) ? markup : markup.replaceFirst("^" + MARK, "");
    Matcher start = START.matcher(text);
    boolean needsName = !isMarked && !charset.equals(UTF_8) && !charset.equals(US_ASCII);
    if (!start.lookingAt()) {
      text += needsName && encoding.isChosen() ? standardText(name) : "";
    } else if (start.group(2) == null) {
      String added = needsName ? " encoding=" + start.group(1) + name + start.group(1) : "";
      text = text.substring(0, start.end()) + added + text.substring(start.end());
    } else if (!names(start.group(2), name)) {
      text = text.substring(0, start.start(2)) + name + text.substring(start.end(2));
    }
    return as(isMarked && !marksItself ? MARK + text : text, Repertoire.of(charset), lineEnd);
  }

  private static String standardText(String encoding) {
    return "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>";
  }

  private static boolean names(String declared, String wanted) {
    return Charset.forName(wanted).equals(charsetCalled(declared));
  }

  private static @Nullable Charset charsetCalled(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static XmlDeclaration as(String text, @Nullable Repertoire repertoire, String lineEnd) {
    return new XmlDeclaration(
        text, new XmlFlavor(Prolog.declaresVersion11(text), repertoire, lineEnd));
  }
}
