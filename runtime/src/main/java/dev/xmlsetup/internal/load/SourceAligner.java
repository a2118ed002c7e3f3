package dev.xmlsetup.internal.load;

import static dev.xmlsetup.internal.tree.Columns.DOCUMENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenSource;
import dev.xmlsetup.internal.tree.WrittenSource.Kind;
import dev.xmlsetup.internal.tree.WrittenSource.Outside;
import dev.xmlsetup.internal.tree.WrittenSource.Span;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds each node of a loaded tree in the text that it was loaded from. A parser has checked that
 * text, so this only looks for where markup starts and ends, and pairs it with the nodes in their
 * order.
 */
final class SourceAligner {
  private static final Pattern DECLARATION = Pattern.compile("\uFEFF?(\\s*+<\\?xml\\s[^>]*+>)?");
  private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([^\"']*)");

  private final String text;
  private final Tree tree;
  private final BitSet fromEntities;
  private final @Nullable Span[] spans;
  private final List<Outside> outside = new ArrayList<>();

  private int at;
  private int next = DOCUMENT + 1;
  private int parent = DOCUMENT;

  private SourceAligner(String text, Tree tree, BitSet fromEntities) {
    this.text = text;
    this.tree = tree;
    this.fromEntities = fromEntities;
    this.spans = new Span[tree.size()];
  }

  /** {@code charset} is what the text was decoded with. */
  static WrittenSource align(String text, Charset charset, Tree tree, BitSet fromEntities) {
    SourceAligner aligner = new SourceAligner(text, tree, fromEntities);
    boolean onlyAscii = aligner.declaration(charset);
    while (aligner.at < text.length()) {
      aligner.gapAndMarkup();
    }
    return new WrittenSource(text, tree, aligner.spans, aligner.outside, onlyAscii);
  }

  /**
   * Output is UTF-8, and the declaration is made to say so. Returns whether it says ASCII, which is
   * UTF-8 too.
   */
  private boolean declaration(Charset charset) {
    Matcher start = DECLARATION.matcher(text);
    at = start.lookingAt() ? start.end() : 0;
    String declaration =
        charset.equals(UTF_8) ? text.substring(0, at) : text.substring(0, at).replace("\uFEFF", "");
    Matcher encoding = ENCODING.matcher(declaration);
    String name = encoding.find() ? encoding.group(1) : "UTF-8";
    boolean onlyAscii = name.matches("(?i)(us-)?ascii") && text.chars().allMatch(c -> c < 0x80);
    if (!onlyAscii && !name.matches("(?i)utf-?8")) {
      declaration =
          declaration.substring(0, encoding.start(1))
              + "UTF-8"
              + declaration.substring(encoding.end(1));
    }
    outside.add(new Outside(Kind.DECLARATION, declaration, next));
    return onlyAscii;
  }

  private void gapAndMarkup() {
    int gap = at;
    at = text.indexOf('<', at);
    while (at >= 0 && text.startsWith("<![CDATA[", at)) {
      at = text.indexOf('<', after("]]>", at));
    }
    at = at < 0 ? text.length() : at;
    int lead = noteGap(gap) ? at : gap;
    if (at < text.length()) {
      markup(lead);
    }
  }

  /** Returns false if the text before the markup gave no node. */
  private boolean noteGap(int from) {
    if (parent == DOCUMENT) {
      outside.add(new Outside(Kind.SPACE, text.substring(from, at), next));
      return true;
    }
    int first = next;
    while (next < tree.endAsLoaded(parent) && (tree.isText(next) || fromEntities.get(next))) {
      next = tree.endAsLoaded(next);
    }
    if (next > first) {
      spans[first] =
          new Span(from, from, at, at, at, at, tree.isText(first) && next == first + 1 ? 0 : next);
    }
    return next > first;
  }

  private void markup(int lead) {
    int start = at;
    at = endOfMarkup(start);
    if (text.startsWith("<!DOCTYPE", start)) {
      outside.add(new Outside(Kind.DOCTYPE, text.substring(start, at), next));
    } else if (text.startsWith("</", start)) {
      Span open = requireNonNull(spans[parent]);
      spans[parent] = new Span(open.lead(), open.start(), open.tagEnd(), lead, start, at, 0);
      parent = tree.parent(parent);
    } else {
      if (next == tree.size()
          || tree.parent(next) != parent
          || (tree.isElement(next) && !text.startsWith(tree.name(next).qualified(), start + 1))) {
        throw new LoadException(
            tree.location(parent),
            "the text of this element cannot be kept as it was written",
            null);
      }
      spans[next] = new Span(lead, start, at, at, at, at, 0);
      parent = tree.isElement(next) && text.charAt(at - 2) != '/' ? next : parent;
      next++;
    }
  }

  /** In a DOCTYPE, markup nests. */
  private int endOfMarkup(int start) {
    if (text.startsWith("<!--", start)) {
      return after("-->", start + "<!--".length());
    }
    if (text.startsWith("<?", start)) {
      return after("?>", start);
    }
    int end = start + 1;
    for (char c = text.charAt(end); c != '>'; c = text.charAt(end)) {
      end =
          c == '"' || c == '\''
              ? text.indexOf(c, end + 1) + 1
              : c == '<' ? endOfMarkup(end) : end + 1;
    }
    return end + 1;
  }

  private int after(String end, int from) {
    return text.indexOf(end, from) + end.length();
  }
}
