package dev.xmlsetup.internal.output;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.tree.WrittenSource;
import dev.xmlsetup.internal.util.Bytes;
import java.lang.annotation.Target;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Writes XML, in which every prefix is declared. */
public final class XmlSink extends MarkupSink {
  /** The prefixes in the open start tag. The empty one asks for no namespace. */
  private final List<String> used = new ArrayList<>(0);

  private final List<Captured.UndeclaredPrefix> undeclared = new ArrayList<>(0);

  /** The xmlns attributes of the open elements, the outermost first. */
  private final List<Declaration> declarations = new ArrayList<>(0);

  private record Declaration(int depth, String attribute, String uri) {}

  /** Null in a fragment. */
  private @Nullable UnaryOperator<String> boundUris;

  /** Set once raw markup may have declared prefixes, which then are the user's matter. */
  private boolean rawDeclares;

  // For copies of a lossless document.
  private @Nullable WrittenProlog prolog;
  private final Deque<WrittenEnd> writtenEnds = new ArrayDeque<>(0);
  private String spaceInTag = "";
  private boolean hasDoctype;
  private boolean hasElement;
  private boolean onlyAscii;

  /** The end tag of an open element as it was written. */
  private record WrittenEnd(int depth, String endTag) {}

  XmlSink(Bytes out, @Nullable Target target) {
    super(out, target);
  }

  @Override
  public Format format() {
    return Format.XML;
  }

  @Override
  public void startFile(UnaryOperator<String> boundUris) {
    this.boundUris = boundUris;
  }

  @Override
  void start(Tag tag) {
    beforeMarkup();
    settle();
    push(tag);
    hasElement = true;
    beginTag(tag);
    use(tag);
  }

  @Override
  void attributeWritten(Tag name, String text) {
    super.attributeWritten(name, text);
    use(name);
    if (name.isDeclaration) {
      declarations.add(new Declaration(open.depth(), name.name, text));
    }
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
    if (!writtenEnds.isEmpty() && writtenEnds.getFirst().depth == open.depth()) {
      settle();
    }
    finishAttributes();
    Tag tag = pop();
    forgetDeclarationsBelow(open.depth());
    if (isInTag()) {
      out.append('/');
      settle();
    } else if (!writtenEnds.isEmpty() && writtenEnds.getFirst().depth > open.depth()) {
      out.append(writtenEnds.pop().endTag);
    } else {
      tag.close(out);
    }
    afterMarkup();
    drainIfFull();
  }

  @Override
  void write(byte[] text, int from, int to, boolean plain) {
    settle();
    int start = out.size();
    writeText(text, from, to, plain);
    if (onlyAscii) {
      referenceWideCharacters(start);
    }
  }

  @Override
  void writeAtt(Tag name, String text) {
    int start = out.size();
    super.writeAtt(name, text);
    if (onlyAscii) {
      referenceWideCharacters(start + name.openingLength());
    }
  }

  @Override
  void clearAttributes() {
    super.clearAttributes();
    forgetDeclarationsBelow(open.depth() - 1);
    used.clear();
    use(open.innermost());
    writtenEnds.removeIf(end -> end.depth == open.depth());
  }

  @Override
  public void startFragmentOf(Sink outer) {
    prolog = ((XmlSink) outer).prolog;
    onlyAscii = ((XmlSink) outer).onlyAscii;
  }

  @Override
  public Captured finish() {
    if (prolog != null && boundUris != null && open.depth() == 0) {
      prolog.writeRest();
    }
    return super.finish();
  }

  @Override
  void check(Bytes bytes) {
    if (onlyAscii && boundUris != null && !bytes.toString().chars().allMatch(c -> c < 0x80)) {
      throw new IllegalStateException(
          "the document declares the encoding ASCII, and a name, a comment or raw markup now has other characters. Write a declaration of your own first.");
    }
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
    if (prolog == null && boundUris != null && !hasElement) {
      prolog = new WrittenProlog(this, source, hasDoctype);
    }
    return prolog != null && boundUris != null && open.depth() == 0 && prolog.isOf(source)
        ? prolog
        : null;
  }

  /** Keeps a prolog from being written, as this is only a part of a document. */
  void leaveOutProlog() {
    hasElement = true;
  }

  boolean declares(WrittenSource source) {
    return prolog != null && prolog.isOf(source) && prolog.declares();
  }

  boolean isAtStart() {
    return position() == 0;
  }

  void takeOnlyAscii() {
    onlyAscii = true;
  }

  void writtenMarkup(String source) {
    super.raw(source);
  }

  /**
   * Writes text as it stood in the source, unless it has to be treated, or would join with what
   * precedes it.
   */
  boolean writtenText(String source) {
    boolean joins =
        !source.isEmpty()
            && (lastByte() == ']' || lastByte() == '\r')
            && "]>\n".indexOf(source.charAt(0)) >= 0;
    if (treatsWhitespace() || joins) {
      return false;
    }
    super.raw(source);
    return true;
  }

  /** Says how the tag just started ends. Without an end tag, it may be that of an empty element. */
  void endAsWritten(String space, @Nullable String endTag) {
    spaceInTag = space;
    if (endTag != null) {
      writtenEnds.push(new WrittenEnd(open.depth(), endTag));
    }
  }

  /** A value, escaped, in some quotes. */
  String quoted(String value, char quote) {
    XmlSink apart = new XmlSink(new Bytes(64), null);
    apart.onlyAscii = onlyAscii;
    apart.writeAtt(Tag.of("a"), value);
    String quoted = apart.out.string(" a=".length(), apart.out.size());
    return quote == '"'
        ? quoted
        : "'"
            + quoted
                .substring(1, quoted.length() - 1)
                .replace("'", "&apos;")
                .replace("&quot;", "\"")
            + "'";
  }

  @Override
  void writeRaw(Bytes markup) {
    settle();
    out.append(markup.array(), 0, markup.size());
  }

  @Override
  public void raw(String markup) {
    super.raw(markup);
    if (open.depth() == 0 && markup.contains("<!DOCTYPE") && !markup.startsWith("<!--")) {
      hasDoctype = true;
      if (prolog != null && boundUris != null) {
        prolog.noteDoctype();
      }
    }
    rawDeclares |= markup.contains("xmlns:") && !markup.startsWith("<!--");
  }

  @Override
  void writeFragment(Captured fragment) {
    settle();
    int copied = 0;
    for (Captured.UndeclaredPrefix need : fragment.undeclared) {
      out.append(fragment.bytes.array(), copied, need.offset());
      copied = need.offset();
      supply(need.prefix());
    }
    out.append(fragment.bytes.array(), copied, fragment.bytes.size());
  }

  @Override
  Captured captured() {
    return new Captured(Format.XML, out, false, false, undeclared);
  }

  /**
   * Writes an attribute as it stood in a source: its name with the space and sign around it, and
   * its quoted value.
   */
  void writtenAtt(String name, String value, String lead, String quoted) {
    Tag tag = allowedAttribute(name);
    out.append(lead + quoted);
    attributeWritten(tag, value);
  }

  /** Binds a prefix on the element just started, unless it has that meaning already. */
  void declare(String prefix, String uri) {
    String current = declared(prefix);
    if (current == null && uri.isEmpty() && boundUris == null) {
      // A fragment may yet be written under a default namespace.
      used.add(prefix);
    } else if (!uri.equals(current == null ? "" : current)) {
      att(declaration(prefix), uri, true);
    }
  }

  private void finishAttributes() {
    declareUsed();
    if (!spaceInTag.isEmpty()) {
      out.append(spaceInTag);
      spaceInTag = "";
    }
  }

  private void forgetDeclarationsBelow(int depth) {
    while (!declarations.isEmpty() && declarations.get(declarations.size() - 1).depth > depth) {
      declarations.remove(declarations.size() - 1);
    }
  }

  private void referenceWideCharacters(int from) {
    String text = out.string(from, out.size());
    out.setSize(from);
    text.codePoints()
        .forEach(
            c ->
                out.append(
                    c < 0x80
                        ? Character.toString(c)
                        : "&#x" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ";"));
  }

  private void use(Tag name) {
    if (name.prefix != null && !used.contains(name.prefix)) {
      used.add(name.prefix);
    }
  }

  /** Runs at the end of a start tag, as its own declarations may come last. */
  private void declareUsed() {
    if (used.isEmpty()) {
      return;
    }
    for (String prefix : used) {
      String uri = declared(prefix) == null ? supply(prefix) : null;
      if (uri != null) {
        declarations.add(new Declaration(open.depth(), declaration(prefix), uri));
      }
    }
    used.clear();
  }

  /**
   * Writes the declaration that a start tag needs for a prefix, if any. A fragment leaves that to
   * the place where it is written. Returns the URI if it is settled by this.
   */
  private @Nullable String supply(String prefix) {
    String current = declared(prefix);
    if (prefix.isEmpty()) {
      if (current == null && boundUris == null) {
        undeclared.add(new Captured.UndeclaredPrefix(out.size(), ""));
      } else if (current != null && !current.isEmpty()) {
        writeAtt(Tag.of("xmlns"), "");
      }
      return "";
    }
    if (current != null || rawDeclares) {
      return null;
    }
    if (boundUris == null) {
      undeclared.add(new Captured.UndeclaredPrefix(out.size(), prefix));
      return null;
    }
    String uri = boundUris.apply(prefix);
    if (uri.isEmpty()) {
      throw new IllegalStateException(
          "the output uses the prefix "
              + prefix
              + ", which nothing declares. Bind it to one URI with @Namespace, or write "
              + declaration(prefix)
              + " with att().");
    }
    writeAtt(Tag.of(declaration(prefix)), uri);
    return uri;
  }

  /** The URI that the output binds to a prefix here, or null. */
  private @Nullable String declared(String prefix) {
    String name = declaration(prefix);
    for (int i = declarations.size() - 1; i >= 0; i--) {
      if (declarations.get(i).attribute.equals(name)) {
        return declarations.get(i).uri;
      }
    }
    return prefix.equals("xml") ? XMLConstants.XML_NS_URI : null;
  }

  static String declaration(String prefix) {
    return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
  }
}
