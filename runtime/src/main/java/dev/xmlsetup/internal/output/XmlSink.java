package dev.xmlsetup.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenSource;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.XmlPart;
import dev.xmlsetup.internal.util.XmlPart.Kind;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes XML, in which every prefix is declared. */
public final class XmlSink extends MarkupSink {
  /** What a parser would not take for the very same text. */
  private static final Pattern READ_OTHERWISE = Pattern.compile("[<&\\r\\x85\\u2028]");

  final OutputNamespaces namespaces = new OutputNamespaces(this);
  final OutputProlog prolog = new OutputProlog(this);
  final XmlFragments fragments = new XmlFragments(this);

  /** Null unless something needs to know the parts of the output. */
  private @Nullable Outline outline;

  private @Nullable Indenter indenter;

  /** False in a fragment. */
  private boolean isFile;

  // For copies of a lossless document.
  private final ArrayDeque<WrittenEnd> writtenEnds = new ArrayDeque<>(0);
  private String spaceInTag = "";

  private XmlFlavor flavor = XmlFlavor.STANDARD;

  /** Whether text needs more than the usual escapes, which it does in few outputs. */
  private boolean adaptsText;

  /** The position after a source's text that ends in a CR. */
  private long afterLoneCr = -1;

  /** The end tag of an open element as it was written, and what writes the text before it. */
  private record WrittenEnd(int depth, Runnable before, String endTag) {}

  XmlSink(Bytes out, @Nullable Target target) {
    super(out, target);
    outline = target instanceof Outline parts ? parts : null;
  }

  @Override
  public Format format() {
    return Format.XML;
  }

  /** To be called before the file is started. */
  public void indentBy(int spaces) {
    indenter = new Indenter(this, spaces);
    outline = new Outline(indenter);
    redirect(outline);
  }

  @Override
  public void close() {
    if (indenter != null) {
      indenter.close();
    }
  }

  @Override
  public void startFile(UnaryOperator<String> boundUris, @Nullable Encoding encoding) {
    super.startFile(boundUris, encoding);
    namespaces.startFile(boundUris);
    isFile = true;
    prolog.startFile(encoding);
  }

  @Override
  void start(Tag tag) {
    prolog.beforeElement();
    beforeMarkup();
    settle();
    push(tag);
    note(Kind.START, out.size(), tag.name, "");
    beginTag(tag);
    namespaces.use(tag);
  }

  @Override
  public void useDefaultNamespace(String uri) {
    namespaces.useDefault(uri);
  }

  @Override
  public void declarePrefixes(Map<String, String> uris) {
    if (!isInTag()) {
      throw new IllegalStateException(
          "declarePrefixes() comes too late. Call it right after start().");
    }
    uris.forEach(namespaces::declareBound);
  }

  @Override
  public void xmlDeclaration(boolean isVersion11) {
    prolog.writeDeclaration(isVersion11);
  }

  @Override
  public void cdata(String text) {
    requireWritable(text);
    beforeMarkup();
    settle();
    note(Kind.CDATA, out.size(), "", text);
    out.append(flavor.cdata(text));
    afterRaw();
  }

  @Override
  public void comment(String text) {
    String markup = commentWith(text);
    leaf(Kind.COMMENT, "", markup.substring("<!--".length(), markup.lastIndexOf("-->")), markup);
  }

  @Override
  public void instruction(String target, String data) {
    if (!XmlNames.isLocal(target) || target.equalsIgnoreCase("xml")) {
      throw new IllegalArgumentException(
          "\""
              + target
              + "\" is not the target of an instruction. Write a name without a colon, or call xmlDeclaration().");
    }
    if (data.contains("?>")) {
      throw new IllegalArgumentException("an instruction cannot hold \"?>\": " + data);
    }
    data.chars().forEach(MarkupSink::requireAllowed);
    leaf(Kind.INSTRUCTION, target, data, "<?" + target + (data.isEmpty() ? "" : " ") + data + "?>");
  }

  /** Copies a comment or an instruction. */
  void copyLeaf(Tree tree, int node) {
    if (tree.nameId(node) == NameTable.COMMENT) {
      comment(tree.text(node));
    } else {
      leaf(Kind.INSTRUCTION, tree.name(node).local(), tree.text(node), Copier.markupOf(tree, node));
    }
  }

  private void leaf(Kind kind, String target, String data, String markup) {
    flavor.requireLiteral(markup);
    beforeMarkup();
    settle();
    int start = out.size();
    out.append(markup);
    note(kind, start, target, data);
    afterRaw();
  }

  @Override
  void attributeWritten(Tag name, String text) {
    super.attributeWritten(name, text);
    namespaces.noteAttribute(name, text, true);
  }

  @Override
  void settle() {
    if (isInTag()) {
      finishAttributes();
      super.settle();
    }
  }

  @Override
  public void end() {
    beforeEnd();
    open.requireOpen();
    boolean endsAsWritten = !writtenEnds.isEmpty() && writtenEnds.getFirst().depth == open.depth();
    if (endsAsWritten) {
      settle();
      writtenEnds.getFirst().before.run();
    }
    boolean isEmpty = isInTag();
    if (isEmpty) {
      finishAttributes();
    }
    Tag tag = pop();
    namespaces.forgetBelow(open.depth());
    note(Kind.END, out.size(), tag.name, "");
    if (isEmpty) {
      out.append('/');
      super.settle();
    } else if (endsAsWritten) {
      out.append(writtenEnds.pop().endTag);
    } else {
      tag.close(out);
    }
    afterMarkup();
    drainIfFull();
  }

  @Override
  void write(byte[] text, int from, int to, boolean plain) {
    if (isInTag()) {
      settle();
    }
    if (plain && !adaptsText && outline == null) {
      out.append(text, from, to);
    } else if (adaptsText || outline != null) {
      String value = new String(text, from, to - from, UTF_8);
      append(flavor.escaped(value).replace("\n", flavor.lineEnd()), Kind.TEXT, value);
    } else {
      writeText(text, from, to, plain);
    }
  }

  @Override
  void writeAtt(Tag name, String text) {
    int start = out.size();
    if (adaptsText) {
      requireWritable(text);
      out.append(" " + name.name + "=" + flavor.quoted(text, '"'));
    } else {
      super.writeAtt(name, text);
    }
    note(Kind.ATTRIBUTE, start, name.name, text);
  }

  @Override
  void requireWritable(String text) {
    super.requireWritable(flavor.isVersion11() ? flavor.withReferences(text) : text);
    new Bytes(text.length()).append(text);
  }

  @Override
  void clearAttributes() {
    super.clearAttributes();
    namespaces.clearAttributes();
    if (outline != null) {
      outline.clearAttributes();
    }
    fragments.dropTakenBack();
    writtenEnds.removeIf(end -> end.depth == open.depth());
  }

  @Override
  void remove(int from, int to) {
    super.remove(from, to);
    if (outline != null) {
      outline.remove(from, to);
    }
  }

  @Override
  public void startFragmentOf(Sink outer) {
    super.startFragmentOf(outer);
    XmlSink xml = (XmlSink) outer;
    namespaces.startFragmentOf(xml.namespaces);
    outline = xml.outline == null ? null : new Outline(null);
    prolog.startFragmentOf(xml.prolog);
    flavor = xml.flavor;
    adaptsText = xml.adaptsText;
  }

  /** A sink for a fragment that is to stand here, where these prefixes are declared. */
  XmlSink fragmentUnder(Map<String, String> around) {
    XmlSink apart = new XmlSink(new Bytes(64), null);
    apart.startFragmentOf(this);
    apart.namespaces.assume(around);
    return apart;
  }

  @Override
  public Captured finish() {
    prolog.finish();
    return super.finish();
  }

  /**
   * Before a setup's own DOCTYPE: writes the declaration of the lossless document that is being
   * rendered.
   */
  public void replaceDoctypeOf(WrittenSource source, Doctype doctype) {
    WrittenProlog own = prologOf(source);
    if (own != null) {
      own.replaceDoctype(doctype);
    }
  }

  /** Null where no prolog can stand, or the output has that of another document. */
  @Nullable WrittenProlog prologOf(WrittenSource source) {
    return prolog.of(source);
  }

  /** The lossless document whose entities and defaults the output declares, or null. */
  @Nullable WrittenSource declaring() {
    return prolog.declaring();
  }

  boolean hasDoctypeOfSource() {
    return prolog.hasDoctypeOfSource();
  }

  boolean isFile() {
    return isFile;
  }

  @Nullable Outline outline() {
    return outline;
  }

  XmlFlavor flavor() {
    return flavor;
  }

  /** A fragment is taken to stand in an element, until it is written. */
  boolean isInElement() {
    return fragments.isInElement() || !isFile;
  }

  void rawOfSource(String source) {
    super.raw(source);
  }

  /**
   * Writes something whose spelling depends on the output's DOCTYPE, version and namespaces. A
   * fragment asks for it again wherever it is written, so {@code spelling} may only append.
   */
  void spell(Consumer<XmlSink> spelling) {
    fragments.spell(spelling);
  }

  void spellContent(Consumer<XmlSink> spelling) {
    beforeMarkup();
    settle();
    spell(spelling);
    afterMarkup();
    drainIfFull();
  }

  /** The spelling has the name, the value in quotes, and the space before them. */
  void spellAttribute(String name, String value, Function<XmlSink, String> spelling) {
    Tag tag = allowedAttribute(name);
    spell(
        place -> {
          int start = place.out.size();
          place.out.append(spelling.apply(place));
          place.note(Kind.ATTRIBUTE, start, name, value);
        });
    attributes.add(tag, value);
    namespaces.noteAttribute(tag, value, false);
  }

  /** Appends content that is XML already. */
  void append(String content) {
    boolean isText = outline != null && !READ_OTHERWISE.matcher(content).find();
    append(content, isText ? Kind.TEXT : Kind.MARKUP, content);
  }

  private void append(String content, Kind kind, String value) {
    if (!content.isEmpty()) {
      completeLineEnd(content.charAt(0));
      note(kind, out.size(), "", value);
      out.append(content);
    }
    if (content.endsWith("\r") && isFile) {
      afterLoneCr = position();
      adaptsText = true;
    }
  }

  /** Whether a text of a source might complete a {@code ]]>} with what precedes it. */
  boolean wouldJoin(String written) {
    return lastByte() == ']' && (written.startsWith("]") || written.startsWith(">"));
  }

  /** Says how the tag just started ends. Without an end tag, it may be that of an empty element. */
  void endAsWritten(String space, Runnable beforeEnd, @Nullable String endTag) {
    spaceInTag = withKnownLineEnds(space);
    if (endTag != null) {
      writtenEnds.push(new WrittenEnd(open.depth(), beforeEnd, withKnownLineEnds(endTag)));
    }
  }

  /**
   * Markup of XML 1.1 without the line ends that only that version has, unless this file is one.
   */
  String withKnownLineEnds(String markup) {
    return (flavor.isVersion11() && isFile)
            || (markup.indexOf('\u0085') < 0 && markup.indexOf('\u2028') < 0)
        ? markup
        : markup.replaceAll("\r?\u0085|\u2028", "\n");
  }

  @Override
  void writeRaw(Bytes markup) {
    settle();
    note(Kind.MARKUP, out.size(), "", "");
    append(markup, 0, markup.size());
  }

  @Override
  public void raw(String markup) {
    prolog.writeRaw(markup);
    namespaces.noteRaw(markup);
  }

  @Override
  void writeFragment(Captured fragment) {
    prolog.beforeFragment(fragment);
    settle();
    fragments.write(fragment);
  }

  @Override
  Captured captured() {
    return new Captured(Format.XML, out, prolog.hasElement(), false, fragments.captured());
  }

  /** Binds a prefix on the copy just started, unless it has that meaning already. */
  void declare(String prefix, String uri) {
    namespaces.declare(prefix, uri);
  }

  void declareAttribute(String name, String uri) {
    Tag tag = allowedAttribute(name);
    writeAtt(tag, uri);
    attributes.add(tag, uri);
    namespaces.noteAttribute(tag, uri, false);
  }

  /** Says what the bytes from an index on are, if anything needs to know. */
  void note(Kind kind, int from, String name, String value) {
    if (outline != null) {
      outline.parts.add(new XmlPart(kind, from, name, value));
    }
  }

  private void finishAttributes() {
    namespaces.declareUsed();
    if (!spaceInTag.isEmpty()) {
      out.append(spaceInTag);
      spaceInTag = "";
    }
  }

  void takeFlavor(XmlFlavor declared) {
    flavor = declared;
    adaptsText = !flavor.equals(XmlFlavor.STANDARD);
    limitTo(flavor.repertoire());
  }

  void append(Bytes markup, int from, int to) {
    if (from < to) {
      completeLineEnd(markup.array()[from]);
      out.append(markup.array(), from, to);
    }
  }

  /** A CR and a line end that an edit has put after it would be read as one. */
  private void completeLineEnd(int next) {
    if (position() == afterLoneCr && (next == '\n' || next == '\u0085')) {
      out.append('\n');
    }
  }

  /** The prefixes that the output declares here, with the empty one. */
  Map<String, String> namespaces() {
    return namespaces.byPrefix();
  }

  /** The URI that the output binds to a prefix here, or null. */
  @Nullable String declared(String prefix) {
    return namespaces.declared(prefix);
  }

  static String declaration(String prefix) {
    return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
  }

  /** The prefix that an attribute declares, or null if it is not a declaration. */
  static @Nullable String declaredBy(String attribute) {
    return attribute.equals("xmlns")
        ? ""
        : attribute.startsWith("xmlns:") ? attribute.substring("xmlns:".length()) : null;
  }
}
