package dev.xmlsetup.cli.preview;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.NavigableMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts the number of the call that wrote it on each part of an output, where the browser can find
 * it.
 */
final class MarkedPage {
  /** A comment, an element that holds no tags, any other tag, or text. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)<!--.*?-->|<(script|style|title|textarea|xmp|iframe|noembed|noframes)(?=[\\s>]).*?</\\1\\s*+>|</?[a-z!?](?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>|<|[^<]++");

  private static final Pattern TAG_NAME = Pattern.compile("(?i)<[a-z][^\\s/>]*");

  /** One char for each byte, as the runtime counts in bytes. */
  private final String bytes;

  private final NavigableMap<Long, Integer> authors;
  private final StringBuilder page = new StringBuilder();

  private MarkedPage(String output, NavigableMap<Long, Integer> authors) {
    this.bytes = new String(output.getBytes(UTF_8), ISO_8859_1);
    this.authors = authors;
  }

  /** Each start tag gets an attribute, and each run of text a comment before it. */
  static byte[] ofHtml(String html, NavigableMap<Long, Integer> authors) {
    MarkedPage marked = new MarkedPage(html, authors);
    for (Matcher token = TOKEN.matcher(marked.bytes); token.find(); ) {
      marked.token(token.start(), token.end());
    }
    return marked.page.toString().getBytes(ISO_8859_1);
  }

  /** Shows any other format as its source. */
  static byte[] ofSource(String source, NavigableMap<Long, Integer> authors) {
    MarkedPage marked = new MarkedPage(source, authors);
    marked.page.append(
        "<!DOCTYPE html><meta charset=utf-8><pre style='white-space:pre-wrap;margin:1.5rem;font:14px/1.6 ui-monospace,monospace'>");
    for (int from = 0, to; from < marked.bytes.length(); from = to) {
      to = marked.endOfRun(from, marked.bytes.length());
      marked
          .page
          .append("<span data-xs=")
          .append(marked.authorAt(from))
          .append('>')
          .append(marked.bytes.substring(from, to).replace("&", "&amp;").replace("<", "&lt;"))
          .append("</span>");
    }
    return marked.page.append("</pre>").toString().getBytes(ISO_8859_1);
  }

  private void token(int start, int end) {
    Matcher name = TAG_NAME.matcher(bytes).region(start, end);
    if (name.lookingAt()) {
      page.append(bytes, start, name.end())
          .append(" data-xs=\"")
          .append(authorAt(start))
          .append('"')
          .append(bytes, name.end(), end);
      return;
    }
    for (int from = start, to; from < end; from = to) {
      to = bytes.charAt(start) == '<' ? end : endOfRun(from, end);
      // A browser drops a line end right after the start tag of a pre, but not if a comment comes
      // first.
      int words = from;
      while (words < to && bytes.charAt(words) <= ' ') {
        words++;
      }
      page.append(bytes, from, words)
          .append(
              words == to || bytes.charAt(start) == '<' ? "" : "<!--xs " + authorAt(from) + "-->")
          .append(bytes, words, to);
    }
  }

  private int authorAt(int position) {
    Map.Entry<Long, Integer> run = authors.floorEntry((long) position);
    return run == null ? -1 : run.getValue();
  }

  /** Never within a character. */
  private int endOfRun(int from, int limit) {
    int end =
        (int) Math.min(limit, requireNonNullElse(authors.higherKey((long) from), (long) limit));
    while (end < limit && (bytes.charAt(end) & 0xC0) == 0x80) {
      end++;
    }
    return end;
  }
}
