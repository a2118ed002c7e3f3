package dev.xmlsetup.internal.output;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.EightBytes;
import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What HTML and XML share: tags, attributes and escaping. */
public abstract sealed class MarkupSink extends Sink permits HtmlSink, XmlSink {
  final ElementStack<Tag> open;
  final AttributeStack attributes = new AttributeStack();

  /** Whether the last start tag still takes attributes. */
  private boolean inTag;

  private long tagsStarted;

  /** Where the attributes of the last start tag begin in the buffer. */
  private int attributesStart;

  MarkupSink(Bytes out, @Nullable Target target) {
    this(out, target, new ElementStack<>());
  }

  private MarkupSink(Bytes out, @Nullable Target target, ElementStack<Tag> open) {
    super(out, target, open);
    this.open = open;
  }

  public final void start(String name) {
    start(Tag.of(name));
  }

  public void startParagraph() {
    start("p");
  }

  /** {@code trusted} skips the check of URLs. */
  public void att(String name, String text, boolean trusted) {
    Tag tag = allowedAttribute(name);
    writeAtt(tag, text);
    attributeWritten(tag, text);
  }

  @Override
  public abstract void end();

  abstract void start(Tag tag);

  public void doctype(Doctype doctype) {
    if (open.depth() > 0) {
      throw new IllegalStateException("a DOCTYPE cannot stand inside " + innermost());
    }
    raw(markupOf(doctype));
  }

  String markupOf(Doctype doctype) {
    return doctype.toString();
  }

  /** Puts the element just started into a namespace, if it has no prefix and the format has any. */
  public void useDefaultNamespace(String uri) {}

  /** Declares prefixes on the element just started, if the format has any. */
  public void declarePrefixes(Map<String, String> uris) {}

  public abstract void xmlDeclaration(boolean isVersion11);

  public abstract void cdata(String text);

  public abstract void instruction(String target, String data);

  /** Whether this is the last URL that has been replaced, as it would run code. */
  public boolean hasDisarmed(String url) {
    return false;
  }

  public void comment(String text) {
    raw(commentWith(text));
  }

  static String commentWith(String text) {
    String apart = text.replaceAll("-(?=-|\\z)", "- ");
    apart.chars().forEach(MarkupSink::requireAllowed);
    return "<!--" + apart + "-->";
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
    return "<" + open.innermost().name + ">";
  }

  final void push(Tag tag) {
    open.push(tag);
    attributes.startElement();
    tagsStarted++;
  }

  final Tag pop() {
    Tag tag = open.pop();
    attributes.endElement();
    return tag;
  }

  @Override
  final boolean isInTag() {
    return inTag;
  }

  /** Writes a start tag up to where its attributes go. */
  final void beginTag(Tag tag) {
    tag.open(out);
    attributesStart = out.size();
    inTag = true;
  }

  /** Takes back the start tag that is being written, which has no attributes. */
  final void dropTag() {
    out.setSize(out.size() - open.innermost().openingLength());
    inTag = false;
  }

  final long tagsStarted() {
    return tagsStarted;
  }

  /** Takes back all the attributes of the start tag that is being written. */
  void clearAttributes() {
    out.setSize(attributesStart);
    attributes.endElement();
    attributes.startElement();
  }

  /** Fails if the attribute may not stand here. */
  final Tag allowedAttribute(String name) {
    Tag tag = Tag.of(name);
    if (!inTag) {
      throw new IllegalStateException(
          "the attribute " + name + " comes too late. Call att() right after start().");
    }
    if (attributes.has(tag)) {
      throw new IllegalStateException(innermost() + " already has the attribute " + name);
    }
    return tag;
  }

  void attributeWritten(Tag name, String text) {
    attributes.add(name, text);
  }

  /** A value that is refused leaves no trace, as the failure may be caught. */
  void writeAtt(Tag name, String text) {
    int before = out.size();
    try {
      name.startAttribute(out);
      int start = out.size();
      if ((out.append(text) & Bytes.NEEDS_ATTRIBUTE_ESCAPE) != 0) {
        byte[] value = Arrays.copyOfRange(out.array(), start, out.size());
        out.setSize(start);
        escape(value, 0, value.length, true);
      }
      out.append('"');
    } catch (IllegalArgumentException e) {
      out.setSize(before);
      throw e;
    }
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
      i = EightBytes.skipUnescaped(text, i, to);
      String reference = Bytes.needsAnyEscape(text[i]) ? reference(text[i], inAttribute) : null;
      if (reference != null) {
        out.append(text, copied, i);
        out.append(reference);
        copied = i + 1;
      }
    }
    out.append(text, copied, to);
  }

  /** The text with each character replaced for which there is a replacement. */
  static String replacing(String text, IntFunction<@Nullable String> replacements) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int i = 0, next; i < text.length(); i = next) {
      int character = text.codePointAt(i);
      next = i + Character.charCount(character);
      String replacement = replacements.apply(character);
      if (replacement != null) {
        result.append(text, copied, i).append(replacement);
        copied = next;
      }
    }
    return copied == 0 ? text : result.append(text, copied, text.length()).toString();
  }

  static @Nullable String reference(int c, boolean inAttribute) {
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

  /** Fails for a value that no attribute can hold. */
  void requireWritable(String text) {
    text.chars().forEach(MarkupSink::requireAllowed);
    new Bytes(text.length()).append(text);
  }

  static void requireAllowed(int c) {
    if (c < ' ' && !XmlNames.isSpace(c)) {
      throw Bytes.notACharacter(c);
    }
  }
}
