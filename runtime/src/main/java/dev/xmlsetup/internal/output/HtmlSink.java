package dev.xmlsetup.internal.output;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Urls;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes HTML, minding its void elements, its elements of raw text, and its URLs. */
final class HtmlSink extends MarkupSink {
  private static final Pattern TAG = Pattern.compile("<!--.*?-->|<[^>]*>", Pattern.DOTALL);

  /** The elements in which a parser may not see the start tag of an element of raw text. */
  private static final int HIDES_TAGS = Tag.RAW_TEXT | Tag.TEXT_ONLY | Tag.IGNORES_TAGS;

  private final Paragraphs paragraphs = new Paragraphs(this);
  private final HtmlContext context = new HtmlContext();

  /** The text so far of the innermost element, if that takes raw text. */
  private @Nullable RawText rawText;

  /**
   * Whether nothing has followed the start tag of a {@code pre}, after which a parser drops a line
   * end.
   */
  private boolean dropsLineEnd;

  private boolean hasBlock;

  /** Whether raw text holds a '<' or '&', which would mean something else in SVG or MathML. */
  private boolean hasUnescaped;

  private @Nullable String lastDisarmed;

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
    if (!context.isInside(Tag.TEXT_ONLY | Tag.MUTES)) {
      paragraphs.yieldFromHere();
    }
  }

  @Override
  void start(Tag wanted) {
    // In a title, a parser would show the tags as text.
    Tag tag =
        context.isInside(Tag.TEXT_ONLY | Tag.MUTES) && !wanted.is(Tag.UNWRITTEN)
            ? Tag.TRANSPARENT
            : wanted;
    if (tag.is(Tag.ENDLESS) && !context.takesForeign()) {
      throw new IllegalArgumentException("nothing can end <" + tag.name + "> in HTML. Use pre.");
    }
    beforeMarkup();
    beforeChild(tag.is(Tag.BLOCK));
    push(tag);
    context.start(tag);
    openTag(tag);
    if (tag.is(Tag.CODE | Tag.RAW_TEXT | Tag.PREFORMATTED) && !context.isForeign()) {
      startSpecialText(tag);
    }
  }

  void openTag(Tag tag) {
    if (!tag.is(Tag.UNWRITTEN)) {
      beginTag(tag);
      dropsLineEnd = false;
    }
  }

  @Override
  public void att(String name, String text, boolean trusted) {
    if (open.depth() > 0 && open.innermost().is(Tag.UNWRITTEN)) {
      return;
    }
    Tag attribute = allowedAttribute(name);
    String value =
        !trusted && attribute.is(Tag.URL) ? Urls.harmless(text, showsImage(attribute)) : text;
    int start = out.size();
    writeAtt(attribute, value);
    addReferences(start + attribute.openingLength());
    attributeWritten(attribute, value);
    if (!value.equals(text)) {
      lastDisarmed = text;
    }
    if (context.isForeign()) {
      context.attribute(name, value);
    }
  }

  @Override
  public void end() {
    beforeEnd();
    open.requireOpen();
    settle();
    writeRawText();
    rawText = null;
    boolean isForeign = context.isForeign();
    Tag tag = pop();
    context.end();
    if (paragraphs.ended(open.depth())) {
      closeTag(tag, isForeign);
    }
    afterMarkup();
    drainIfFull();
  }

  void closeTag(Tag tag, boolean isForeign) {
    if (!tag.is(isForeign ? Tag.UNWRITTEN : Tag.UNWRITTEN | Tag.VOID)) {
      tag.close(out);
      dropsLineEnd = false;
    }
  }

  /** White space alone does not open a paragraph again. */
  @Override
  public boolean takesTextsJoined() {
    return !paragraphs.isSuspended();
  }

  @Override
  void write(byte[] text, int from, int to, boolean plain) {
    if (context.isInside(Tag.MUTES | Tag.VOID) && !takesText(text, from, to)) {
      return;
    }
    settle();
    if (rawText != null) {
      rawText.add(text, from, to);
    } else {
      paragraphs.beforeText(text, from, to);
      keepLineEnd(text[from]);
      int start = out.size();
      writeText(text, from, to, plain);
      addReferences(start);
    }
  }

  @Override
  void writeRaw(Bytes markup) {
    if (context.isInside(Tag.MUTES)) {
      return;
    }
    if (rawText == null) {
      beforeChild(false);
    } else {
      settle();
      writeRawText();
      rawText.noteRaw(markup);
    }
    dropsLineEnd = false;
    out.append(markup.array(), 0, markup.size());
  }

  @Override
  void writeFragment(Captured fragment) {
    if (fragment.hasUnescaped
        && (context.takesForeign()
            || context.isLost()
            || context.isInside(HIDES_TAGS | Tag.NOSCRIPT))) {
      throw new IllegalStateException(
          "this fragment holds the text of a script or style, which a browser would read otherwise inside "
              + innermost()
              + ". Capture the elements around it too.");
    }
    Bytes markup = fragment.bytes;
    if (context.isInside(Tag.TEXT_ONLY)) {
      markup = new Bytes(markup.size());
      markup.append(TAG.matcher(fragment.toString()).replaceAll(""));
    }
    if (markup.size() > 0 && !context.isInside(Tag.MUTES)) {
      beforeChild(fragment.hasBlock && !context.isInside(Tag.TEXT_ONLY));
      keepLineEnd(markup.array()[0]);
      out.append(markup.array(), 0, markup.size());
      hasUnescaped |= fragment.hasUnescaped;
    }
  }

  @Override
  public void comment(String text) {
    requireNotInCode();
    if (context.isInside(Tag.TEXT_ONLY | Tag.VOID)) {
      return;
    }
    // Inside noscript and its like, an end tag counts even in a comment.
    String apart = text.replace("</", "< /");
    // HTML ends a comment that starts with ">" or "->" right there.
    super.comment(apart.startsWith(">") || apart.startsWith("->") ? " " + apart : apart);
  }

  @Override
  public boolean hasDisarmed(String url) {
    return lastDisarmed != null && lastDisarmed.equals(url);
  }

  /** Unlike XML, HTML allows a public identifier alone. */
  @Override
  String markupOf(Doctype doctype) {
    String id = " PUBLIC \"" + doctype.publicId() + '"';
    return doctype.toString().replace(id + " \"\"", id);
  }

  @Override
  public void xmlDeclaration(boolean isVersion11) {
    throw onlyInXml("an XML declaration");
  }

  @Override
  public void cdata(String text) {
    text(text);
  }

  @Override
  public void instruction(String target, String data) {
    throw onlyInXml("an instruction");
  }

  private static IllegalStateException onlyInXml(String what) {
    return new IllegalStateException(
        "HTML cannot hold " + what + ". Write format = Format.XML in @XmlSetups.");
  }

  @Override
  void lineBreak() {
    if (showsSpaces()) {
      write('\n');
    } else {
      start("br");
      settle();
      pop();
      context.end();
      paragraphs.ended(open.depth());
    }
  }

  @Override
  boolean showsSpaces() {
    return rawText != null
        || context.isInside(Tag.PREFORMATTED | Tag.TEXT_ONLY | Tag.MUTES)
        || isInForeignCode();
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
  Captured captured() {
    return new Captured(Format.HTML, out, hasBlock, hasUnescaped, Captured.Xml.NONE);
  }

  @Override
  boolean isInCode() {
    return rawText != null && rawText.isCode();
  }

  /** Whether a copy of an element would be void here. */
  boolean isVoid(Tag tag) {
    return tag.is(Tag.VOID) && (!context.takesForeign() || tag.is(Tag.LEAVES_FOREIGN));
  }

  private boolean isInForeignCode() {
    return context.isForeign() && open.innermost().is(Tag.CODE);
  }

  private void startSpecialText(Tag tag) {
    boolean mayBeReadAsMarkup =
        context.isLost()
            || context.isAround(
                tag.isCalled("script") ? HIDES_TAGS & ~Tag.IGNORES_TAGS : HIDES_TAGS);
    dropsLineEnd = tag.is(Tag.PREFORMATTED);
    // Where a parser may miss the tag of an xmp, its text is escaped like any other.
    if (tag.is(Tag.CODE) || (tag.is(Tag.RAW_TEXT) && !mayBeReadAsMarkup)) {
      rawText = new RawText(tag, mayBeReadAsMarkup, context.isAround(Tag.NOSCRIPT));
    }
  }

  /**
   * Markup in an iframe and its like is a fallback for browsers that lack them, and is escaped as
   * usual.
   */
  private void beforeChild(boolean block) {
    requireNotInCode();
    if (context.isInside(Tag.VOID)) {
      throw voidElement();
    }
    hasBlock |= block;
    paragraphs.beforeElement(block);
    settle();
    writeRawText();
    rawText = null;
  }

  /** White space may stand in a void element, and comes after it. */
  private boolean takesText(byte[] text, int from, int to) {
    if (context.isInside(Tag.MUTES)) {
      return false;
    }
    for (int i = from; i < to; i++) {
      if (!XmlNames.isSpace(text[i])) {
        throw voidElement();
      }
    }
    return true;
  }

  private IllegalStateException voidElement() {
    return new IllegalStateException(
        innermost() + " is a void element in HTML and can hold nothing. Call end() first.");
  }

  /** Replaces what the encoding lacks in the escaped text at the end of the buffer. */
  private void addReferences(int from) {
    Repertoire encoding = repertoire();
    if (encoding != null) {
      String text = out.string(from, out.size());
      out.setSize(from);
      // A browser takes the references from U+0080 to U+009F for other characters.
      out.append(
          replacing(
              text,
              c -> encoding.has(c) || (c >= 0x80 && c <= 0x9F) ? null : Repertoire.reference(c)));
    }
  }

  private void keepLineEnd(byte first) {
    if (dropsLineEnd && first == '\n') {
      out.append('\n');
    }
    dropsLineEnd = false;
  }

  private void writeRawText() {
    if (rawText != null) {
      String text = rawText.take();
      hasUnescaped |= text.indexOf('<') >= 0 || text.indexOf('&') >= 0;
      out.append(text);
    }
  }

  /** Where a browser shows the URL as a picture, in which not even SVG runs a script. */
  private boolean showsImage(Tag attribute) {
    return attribute.is(Tag.IMAGE) || open.innermost().is(Tag.IMAGE);
  }
}
