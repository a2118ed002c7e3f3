package dev.xmlsetup.internal.output;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Bytes;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A node as XML that reloads with the same content. */
public final class XmlText {
  private final Tree tree;
  private final XmlSink sink;
  private final boolean mayDeclare;

  /** The entities that have been written, each with the first meaning that was met. */
  private final Map<String, Optional<String>> meanings = new TreeMap<>();

  private XmlText(Tree tree, XmlSink sink, boolean mayDeclare) {
    this.sink = sink;
    this.tree = tree;
    this.mayDeclare = mayDeclare;
  }

  /**
   * The XML of a node, or of what it holds. References that were kept stand as they were written. A
   * document declares their entities; in anything smaller, those that need it are expanded.
   */
  public static String of(Tree tree, int node, boolean contentOnly) {
    return of(tree, node, contentOnly, null);
  }

  /** The bytes of a file that holds a node. */
  public static byte[] encoded(Tree tree, int node, Encoding encoding) {
    return of(tree, node, false, encoding).getBytes(encoding.charset());
  }

  private static String of(Tree tree, int node, boolean contentOnly, @Nullable Encoding encoding) {
    XmlSink sink = new XmlSink(new Bytes(256), null);
    sink.startFile(prefix -> "", encoding);
    int declarationLength = sink.out.toString().length();
    boolean isDocument = node == DOCUMENT && hasOneRoot(tree);
    if (!isDocument) {
      sink.prolog.leaveOut();
    }
    if (contentOnly && node != DOCUMENT) {
      sink.fragments.enclose();
    }
    XmlText text = new XmlText(tree, sink, isDocument && !tree.isLossless());
    Copier copier =
        new Copier(
            tree,
            sink,
            true,
            tree.hasSpellings() || tree.isLossless()
                ? new WrittenCopy(tree, sink, text::keeps)
                : null);
    if (contentOnly) {
      for (int child = tree.firstChild(node); child != NONE; child = tree.nextSibling(child)) {
        copier.copy(child);
      }
    } else {
      copier.copy(node);
    }
    String xml = sink.finish().toString();
    String doctype = text.doctype();
    return doctype.isEmpty()
        ? xml
        : xml.substring(0, declarationLength) + doctype + xml.substring(declarationLength);
  }

  /** Whether the document node holds one element and no text but white space, as XML demands. */
  public static boolean hasOneRoot(Tree tree) {
    int roots = 0;
    for (int child = tree.firstChild(DOCUMENT); child != NONE; child = tree.nextSibling(child)) {
      if (tree.isText(child) && !tree.text(child).matches("[ \t\n]*")) {
        return false;
      }
      roots += tree.isElement(child) ? 1 : 0;
    }
    return roots == 1;
  }

  static int rootOf(Tree tree) {
    int root = tree.firstChild(DOCUMENT);
    while (!tree.isElement(root)) {
      root = tree.nextSibling(root);
    }
    return root;
  }

  /** An entity may mean something else in each file that the document includes. */
  private boolean keeps(Spelling.Value value) {
    if (!sink.flavor().canEncode(value.written() + value.entities())) {
      return false;
    }
    for (Map.Entry<String, Optional<String>> entity : value.entities().entrySet()) {
      Optional<String> meaning = entity.getValue();
      if ((meaning.isPresent() && !mayDeclare)
          || !meaning.equals(meanings.getOrDefault(entity.getKey(), meaning))) {
        return false;
      }
    }
    meanings.putAll(value.entities());
    return true;
  }

  private String doctype() {
    StringBuilder subset = new StringBuilder();
    meanings.forEach(
        (name, meaning) ->
            meaning.ifPresent(
                text -> subset.append("<!ENTITY " + name + " \"" + escaped(text) + "\">")));
    return subset.isEmpty()
        ? ""
        : new Doctype(tree.name(rootOf(tree)).qualified(), "", "", subset.toString()).toString();
  }

  private static String escaped(String replacement) {
    return replacement
        .replace("&", "&#38;")
        .replace("%", "&#37;")
        .replace("\"", "&#34;")
        .replace("\r", "&#13;");
  }
}
