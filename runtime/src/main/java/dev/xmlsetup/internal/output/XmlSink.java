package dev.xmlsetup.internal.output;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.util.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Writes XML, in which every prefix is declared. */
final class XmlSink extends MarkupSink {
  /** The prefixes in the open start tag. The empty one asks for no namespace. */
  private final List<String> used = new ArrayList<>(0);

  private final List<Map.Entry<Integer, String>> undeclared = new ArrayList<>(0);

  /** Null in a fragment. */
  private @Nullable UnaryOperator<String> boundUris;

  /** Set once raw markup may have declared prefixes, which then are the user's matter. */
  private boolean rawDeclares;

  XmlSink(Tags tags, Bytes out, @Nullable Target target) {
    super(tags, out, target);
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
    out.append(tag.opening);
    inTag = true;
    use(tag);
  }

  @Override
  Tag note(String name, String text) {
    Tag tag = super.note(name, text);
    use(tag);
    return tag;
  }

  @Override
  void settle() {
    declareUsed();
    super.settle();
  }

  @Override
  public void end() {
    beforeEnd();
    declareUsed();
    Tag tag = pop();
    if (inTag) {
      out.append('/');
      settle();
    } else {
      out.append(tag.closing);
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
  void writeRaw(Bytes markup, boolean hasBlock) {
    settle();
    out.append(markup.array, 0, markup.size);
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
    for (Map.Entry<Integer, String> need : fragment.undeclared) {
      out.append(fragment.bytes.array, copied, need.getKey());
      copied = need.getKey();
      supply(need.getValue());
    }
    out.append(fragment.bytes.array, copied, fragment.bytes.size);
  }

  @Override
  public Captured finish() {
    Captured captured = super.finish();
    captured.undeclared.addAll(undeclared);
    return captured;
  }

  /** Writes an attribute whose value is already escaped. */
  void rawAtt(String name, String escaped) {
    out.append(note(name, escaped).asAttribute);
    out.append(escaped + '"');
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
        super.note(declaration(prefix), uri);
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
        undeclared.add(Map.entry(out.size, ""));
      } else if (current != null && !current.isEmpty()) {
        writeAtt(tags.get("xmlns"), "");
      }
      return "";
    }
    if (current != null || rawDeclares) {
      return null;
    }
    if (boundUris == null) {
      undeclared.add(Map.entry(out.size, prefix));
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
    writeAtt(tags.get(declaration(prefix)), uri);
    return uri;
  }

  /** The URI that the output binds to a prefix here, or null. */
  private @Nullable String declared(String prefix) {
    String name = declaration(prefix);
    for (int i = attCount - 1; i >= 0; i--) {
      if (attNames[i].name.equals(name)) {
        return attValues[i];
      }
    }
    return prefix.equals("xml") ? XMLConstants.XML_NS_URI : null;
  }

  private static String declaration(String prefix) {
    return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
  }
}
