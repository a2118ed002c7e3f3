package dev.xmlsetup.internal.tree;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text that a lossless loader has read, and the part of it that each node stands for. It is
 * immutable.
 */
public final class WrittenSource {
  private static final Pattern ENTITY = Pattern.compile("&(?!#|(?:lt|gt|amp|quot|apos);)");

  private final String text;
  private final Tree original;
  private final @Nullable Span[] spans;
  private final List<Outside> outside;
  private final boolean onlyAscii;

  /**
   * A node's place in the text. From {@code lead} to {@code start}, and from {@code contentEnd} to
   * {@code endTag}, stands what gave no node, such as an empty CDATA section. Other nodes than
   * elements end at {@code tagEnd}. If entities have brought markup, the first node of that run of
   * text has its span, and {@code afterRun} is the number that follows the run's nodes; otherwise
   * that is 0.
   */
  public record Span(
      int lead, int start, int tagEnd, int contentEnd, int endTag, int end, int afterRun) {}

  /**
   * Something around the root element that is no node, and the number of the node that follows it.
   */
  public record Outside(Kind kind, String text, int beforeNode) {}

  public enum Kind {
    DECLARATION,
    DOCTYPE,
    SPACE
  }

  /** {@code onlyAscii} says that the declaration, which is kept, allows no other characters. */
  public WrittenSource(
      String text,
      Tree original,
      @Nullable Span[] spans,
      List<Outside> outside,
      boolean onlyAscii) {
    this.text = text;
    this.original = original;
    this.spans = spans;
    this.outside = outside;
    this.onlyAscii = onlyAscii;
  }

  /** The tree as it was loaded. */
  public Tree original() {
    return original;
  }

  /** Null for a node that an edit or an entity has brought. */
  public @Nullable Span span(int node) {
    return node < spans.length ? spans[node] : null;
  }

  public String text(int from, int to) {
    return text.substring(from, to);
  }

  public List<Outside> outside() {
    return outside;
  }

  public boolean isOnlyAscii() {
    return onlyAscii;
  }

  /** Whether some of the text may mean something else without the DOCTYPE. */
  public boolean needsDoctype(String part) {
    return original.doctype() != null && part.indexOf('&') >= 0 && ENTITY.matcher(part).find();
  }
}
