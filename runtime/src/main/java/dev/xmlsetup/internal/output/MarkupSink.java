package dev.xmlsetup.internal.output;

import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What HTML and XML share: tags, attributes and escaping. */
public abstract sealed class MarkupSink extends Sink permits HtmlSink, XmlSink {
  final Tags tags;
  Tag[] open = new Tag[16];

  /** Whether the last start tag still takes attributes. */
  boolean inTag;

  /**
   * The attributes of all open elements; those of the element at depth d start at {@code
   * firstAtt[d]}.
   */
  int[] firstAtt = new int[16];

  Tag[] attNames = new Tag[16];
  String[] attValues = new String[16];
  int attCount;
  private final Bytes value = new Bytes(256);

  MarkupSink(Tags tags, Bytes out, @Nullable Target target) {
    super(out, target);
    this.tags = tags;
  }

  public final void start(String name) {
    start(tags.get(name));
  }

  public void startParagraph() {
    start("p");
  }

  /** {@code trusted} skips the check of URLs. */
  public void att(String name, String text, boolean trusted) {
    Tag tag = note(name, text);
    writeAtt(tag, text);
  }

  public abstract void end();

  abstract void start(Tag tag);

  public void comment(String text) {
    String apart = text.replaceAll("-(?=-|\\z)", "- ");
    apart.chars().forEach(MarkupSink::requireAllowed);
    raw("<!--" + (apart.startsWith(">") || apart.startsWith("->") ? " " : "") + apart + "-->");
  }

  @Override
  void settle() {
    if (inTag) {
      out.append('>');
      inTag = false;
    }
  }

  @Override
  final String innermost() {
    return "<" + open[depth - 1].name + ">";
  }

  final void push(Tag tag) {
    if (depth == open.length) {
      open = Arrays.copyOf(open, depth * 2);
      firstAtt = Arrays.copyOf(firstAtt, depth * 2);
    }
    firstAtt[depth] = attCount;
    open[depth++] = tag;
  }

  final Tag pop() {
    requireOpen();
    attCount = firstAtt[--depth];
    return open[depth];
  }

  /** Checks that the attribute may stand here, and remembers it. */
  Tag note(String name, String text) {
    Tag tag = tags.get(name);
    if (!inTag) {
      throw new IllegalStateException(
          "the attribute " + name + " comes too late. Call att() right after start().");
    }
    for (int i = firstAtt[depth - 1]; i < attCount; i++) {
      if (attNames[i].name.equals(name)) {
        throw new IllegalStateException(innermost() + " already has the attribute " + name);
      }
    }
    if (attCount == attNames.length) {
      attNames = Arrays.copyOf(attNames, attCount * 2);
      attValues = Arrays.copyOf(attValues, attCount * 2);
    }
    attNames[attCount] = tag;
    attValues[attCount++] = text;
    return tag;
  }

  final void writeAtt(Tag name, String text) {
    out.append(name.asAttribute);
    int start = out.size;
    if ((out.append(text) & Bytes.NEEDS_ATTRIBUTE_ESCAPE) != 0) {
      value.size = 0;
      value.append(out.array, start, out.size);
      out.size = start;
      escape(value.array, 0, value.size, true);
    }
    out.append('"');
  }

  final void writeText(byte[] text, int from, int to, boolean plain) {
    if (plain) {
      out.append(text, from, to);
    } else {
      escape(text, from, to, false);
    }
  }

  private void escape(byte[] text, int from, int to, boolean inAttribute) {
    int copied = from;
    for (int i = from; i < to; i++) {
      String reference = text[i] > '>' || text[i] < 0 ? null : reference(text[i], inAttribute);
      if (reference != null) {
        out.append(text, copied, i);
        out.append(reference);
        copied = i + 1;
      }
    }
    out.append(text, copied, to);
  }

  private static @Nullable String reference(int c, boolean inAttribute) {
    requireAllowed(c);
    return switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '\r' -> "&#13;";
      case '"' -> inAttribute ? "&quot;" : null;
      case '\n' -> inAttribute ? "&#10;" : null;
      case '\t' -> inAttribute ? "&#9;" : null;
      default -> null;
    };
  }

  static void requireAllowed(int c) {
    if (c < ' ' && !XmlNames.isSpace(c)) {
      throw Bytes.notACharacter(c);
    }
  }
}
