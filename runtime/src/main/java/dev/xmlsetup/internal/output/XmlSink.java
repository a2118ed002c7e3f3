package dev.xmlsetup.internal.output;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.util.Bytes;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Writes XML, in which every prefix is declared. */
final class XmlSink extends MarkupSink {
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
      declareUsed();
      super.settle();
    }
  }

  @Override
  public void end() {
    beforeEnd();
    declareUsed();
    Tag tag = pop();
    while (!declarations.isEmpty()
        && declarations.get(declarations.size() - 1).depth > open.depth()) {
      declarations.remove(declarations.size() - 1);
    }
    if (isInTag()) {
      out.append('/');
      settle();
    } else {
      tag.close(out);
    }
    afterMarkup();
    drainIfFull();
  }

  @Override
  void write(byte[] text, int from, int to, boolean plain) {
    settle();
    writeText(text, from, to, plain);
  }

  @Override
  void writeRaw(Bytes markup) {
    settle();
    out.append(markup.array(), 0, markup.size());
  }

  @Override
  public void raw(String markup) {
    super.raw(markup);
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

  /** Writes an attribute whose value is already escaped. */
  void rawAtt(String name, String escaped) {
    Tag tag = allowedAttribute(name);
    tag.startAttribute(out);
    out.append(escaped + '"');
    attributeWritten(tag, escaped);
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

  private static String declaration(String prefix) {
    return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
  }
}
