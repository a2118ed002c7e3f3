package dev.xmlsetup.internal.output;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Urls;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes HTML, minding its void elements, its elements of code, and its URLs. */
final class HtmlSink extends MarkupSink {

  private final Paragraphs paragraphs = new Paragraphs(this);

  /** The text so far of an open script or style, which is made safe as a whole; otherwise null. */
  private @Nullable Bytes code;

  /** For each depth, the traits of all the elements that are open there. */
  private int[] traitsWithin = new int[16];

  private boolean hasBlock;

  HtmlSink(Bytes out, @Nullable Target target) {
    super(out, target);
  }

  @Override
  public Format format() {
    return Format.HTML;
  }

  @Override
  public void startParagraph() {
    start("p");
    paragraphs.yieldFromHere();
  }

  @Override
  void start(Tag tag) {
    beforeMarkup();
    beforeChild(tag.is(Tag.BLOCK));
    if (tag.is(Tag.CODE) && !isInside(Tag.FOREIGN)) {
      code = new Bytes(256);
    }
    int depth = open.depth();
    if (depth + 1 == traitsWithin.length) {
      traitsWithin = Arrays.copyOf(traitsWithin, 2 * traitsWithin.length);
    }
    traitsWithin[depth + 1] = traitsWithin[depth] | tag.traits();
    push(tag);
    openTag(tag);
  }

  void openTag(Tag tag) {
    if (!tag.equals(Tag.TRANSPARENT)) {
      beginTag(tag);
    }
  }

  @Override
  public void att(String name, String text, boolean trusted) {
    if (open.depth() > 0 && open.innermost().equals(Tag.TRANSPARENT)) {
      return;
    }
    boolean isUrl = !trusted && open.depth() > 0 && Tag.of(name).is(Tag.URL);
    super.att(name, isUrl ? Urls.harmless(text, isImage(open.innermost().name)) : text, trusted);
  }

  @Override
  public void end() {
    beforeEnd();
    open.requireOpen();
    settle();
    writeCode();
    code = null;
    Tag tag = pop();
    if (paragraphs.ended(open.depth())) {
      closeTag(tag);
    }
    afterMarkup();
    drainIfFull();
  }

  void closeTag(Tag tag) {
    if (!tag.is(Tag.VOID) && !tag.equals(Tag.TRANSPARENT)) {
      out.append(tag.closing);
    }
  }

  @Override
  void write(byte[] text, int from, int to, boolean plain) {
    if (isInTag()) {
      requireContentAllowed();
      settle();
      if (text[from] == '\n' && open.innermost().is(Tag.PREFORMATTED)) {
        out.append('\n');
      }
    }
    if (code != null) {
      code.append(text, from, to);
    } else {
      paragraphs.beforeText(text, from, to);
      writeText(text, from, to, plain);
    }
  }

  @Override
  void writeRaw(Bytes markup, boolean hasBlock) {
    if (code == null) {
      beforeChild(hasBlock);
    }
    settle();
    writeCode();
    out.append(markup.array(), 0, markup.size());
  }

  @Override
  public void comment(String text) {
    requireNotInCode();
    // Inside noscript and its like, an end tag counts even in a comment.
    super.comment(text.replace("</", "< /"));
  }

  @Override
  void lineBreak() {
    if (showsSpaces()) {
      write('\n');
    } else {
      start("br");
      settle();
      paragraphs.ended(open.depth() - 1);
      pop();
    }
  }

  @Override
  boolean showsSpaces() {
    return isInside(Tag.PREFORMATTED | Tag.CODE);
  }

  @Override
  void hardSpace() {
    write(new byte[] {(byte) 0xC2, (byte) 0xA0}, 0, 2, true);
  }

  @Override
  public void code(boolean block, Runnable content) {
    start(block ? "pre" : "code");
    content.run();
    end();
  }

  @Override
  void token(Token token, String text) {
    start("span");
    att("class", "xml-" + token.name().toLowerCase(Locale.ROOT), true);
    att("style", "color:" + token.cssColour, true);
    text(text);
    end();
  }

  @Override
  boolean hasBlock() {
    return hasBlock;
  }

  private void beforeChild(boolean block) {
    requireNotInCode();
    if (isInTag()) {
      requireContentAllowed();
    }
    hasBlock |= block;
    paragraphs.beforeElement(block);
    settle();
  }

  private void requireContentAllowed() {
    if (open.innermost().is(Tag.VOID)) {
      throw new IllegalStateException(
          innermost() + " is a void element in HTML and can hold nothing. Call end() first.");
    }
  }

  @Override
  void requireNotInCode() {
    if (code != null) {
      throw new IllegalStateException(innermost() + " can hold only text");
    }
  }

  /**
   * References mean nothing in code, so a '<' that could end the element is escaped in the code's
   * own way.
   */
  private void writeCode() {
    if (code != null && code.size() > 0) {
      String text = code.toString();
      text.chars().forEach(MarkupSink::requireAllowed);
      String danger = isInside(Tag.FRAGILE) ? "<" : "(?i)<(?=/|!--|script)";
      out.append(
          text.replaceAll(
              danger, open.innermost().name.equalsIgnoreCase("script") ? "\\\\u003C" : "\\\\3C "));
      code.clear();
    }
  }

  private boolean isInside(int traits) {
    return (traitsWithin[open.depth()] & traits) != 0;
  }

  private static boolean isImage(String element) {
    return element.equals("img") || element.equals("source") || element.equals("image");
  }
}
