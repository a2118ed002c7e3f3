package dev.xmlsetup.internal.output;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenReferences;
import dev.xmlsetup.internal.util.Bytes;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A node as XML that reloads with the same content. */
public final class XmlText {
  private final Tree tree;
  private final boolean mayDeclare;
  private final Map<String, String> declarations = new TreeMap<>();

  private XmlText(Tree tree, boolean mayDeclare) {
    this.tree = tree;
    this.mayDeclare = mayDeclare;
  }

  /**
   * The XML of a node, or of what it holds. References that were kept stand as they were written. A
   * document declares their entities; in anything smaller, those that need it are expanded.
   */
  public static String of(Tree tree, int node, boolean contentOnly) {
    XmlSink sink = new XmlSink(new Bytes(256), null);
    sink.startFile(prefix -> "");
    if (node != DOCUMENT || !hasOneRoot(tree)) {
      sink.leaveOutProlog();
    }
    XmlText text =
        new XmlText(tree, node == DOCUMENT && hasOneRoot(tree) && tree.written() == null);
    Copier copier = new Copier(tree, sink, text::written, true);
    if (contentOnly) {
      for (int child = tree.firstChild(node); child != NONE; child = tree.nextSibling(child)) {
        copier.copy(child);
      }
    } else {
      copier.copy(node);
    }
    return text.doctype() + sink.finish();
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

  private @Nullable String written(int node, String attribute) {
    WrittenReferences.Form form = tree.references().get(node, attribute);
    // After an edit, the text before may end in brackets that a leading '>' would complete.
    if (form == null || (attribute.isEmpty() && tree.isText(tree.previousSibling(node)))) {
      return null;
    }
    if (!mayDeclare && form.entities().values().stream().anyMatch(Optional::isPresent)) {
      return null;
    }
    form.entities()
        .forEach((name, meaning) -> meaning.ifPresent(text -> declarations.put(name, text)));
    return form.source();
  }

  private String doctype() {
    if (declarations.isEmpty()) {
      return "";
    }
    int root = tree.firstChild(DOCUMENT);
    while (!tree.isElement(root)) {
      root = tree.nextSibling(root);
    }
    StringBuilder doctype = new StringBuilder("<!DOCTYPE " + tree.name(root).qualified() + " [");
    declarations.forEach(
        (name, text) ->
            doctype.append(
                "<!ENTITY "
                    + name
                    + " \""
                    + text.replace("&", "&#38;")
                        .replace("%", "&#37;")
                        .replace("\"", "&#34;")
                        .replace("\r", "&#13;")
                    + "\">"));
    return doctype + "]>";
  }
}
