package dev.xmlsetup.internal.output;

import dev.xmlsetup.internal.util.Bytes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of an HTML element in which references mean nothing: a script, a style, or {@code xmp}
 * and its like. It is collected and checked as a whole, since an end tag may arrive in parts.
 */
final class RawText {
  private static final String NAME_ENDS = "(?=[ \t\n\f\r/>])";
  private static final Pattern SCRIPT_START = Pattern.compile("(?i)<(?=script" + NAME_ENDS + ")");
  private static final Pattern ANY_MARKUP = Pattern.compile("<");

  private final Tag element;
  private final boolean mayBeReadAsMarkup;
  private final boolean inNoscript;
  private final Bytes text = new Bytes(256);

  /** After {@code <!--} in a script, a {@code <script>} would hide the real end tag. */
  private boolean afterCommentStart;

  RawText(Tag element, boolean mayBeReadAsMarkup, boolean inNoscript) {
    this.element = element;
    this.mayBeReadAsMarkup = mayBeReadAsMarkup;
    this.inNoscript = inNoscript;
  }

  /** Whether this is code, which can hold no elements, and has escapes of its own. */
  boolean isCode() {
    return element.is(Tag.CODE);
  }

  void add(byte[] bytes, int from, int to) {
    text.append(bytes, from, to);
  }

  /** Is told of what a setup has written with {@code raw}. */
  void noteRaw(Bytes markup) {
    afterCommentStart |= element.isCalled("script") && markup.toString().contains("<!--");
  }

  /** The text since the last call, fit to be written. */
  String take() {
    String taken = text.toString();
    text.clear();
    taken.chars().forEach(MarkupSink::requireAllowed);
    if (taken.indexOf('<') < 0) {
      return taken;
    }
    String ends =
        "(?i)<(?=/(?:" + element.name + (inNoscript ? "|noscript" : "") + ")" + NAME_ENDS + ")";
    Matcher danger = (mayBeReadAsMarkup ? ANY_MARKUP : Pattern.compile(ends)).matcher(taken);
    if (!isCode()) {
      if (danger.find()) {
        throw new IllegalArgumentException(
            "the text would end <"
                + element.name
                + ">, and HTML has no escapes there. Use another element, such as pre.");
      }
      return taken;
    }
    if (!element.isCalled("script")) {
      return danger.replaceAll("\\\\3C ");
    }
    String safe = danger.replaceAll("\\\\u003C");
    int comment = afterCommentStart ? 0 : safe.indexOf("<!--");
    afterCommentStart = comment >= 0;
    return comment < 0
        ? safe
        : safe.substring(0, comment)
            + SCRIPT_START.matcher(safe.substring(comment)).replaceAll("\\\\u003C");
  }
}
