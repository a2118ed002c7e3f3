package dev.xmlsetup.internal.output;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;

import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Tree;

/**
 * Shows a node's XML indented and in colour. An element that holds text stays on its line, as new
 * white space would change it.
 */
public final class PrettyPrinter implements Tree.Visitor {
  private final Tree tree;
  private final Sink sink;
  private int indent;

  /** The outermost open element that holds text, or {@code NONE}. */
  private int mixed = NONE;

  private boolean started;

  public PrettyPrinter(Tree tree, Sink sink) {
    this.tree = tree;
    this.sink = sink;
  }

  @Override
  public void enter(int node) {
    if (node == DOCUMENT || (mixed == NONE && isBlank(node))) {
      return;
    }
    newLine();
    if (tree.isText(node)) {
      sink.text(escaped(tree.text(node)));
    } else if (!tree.isElement(node)) {
      sink.token(Sink.Token.COMMENT, XmlText.of(tree, node, false));
    } else {
      startTag(node);
    }
  }

  @Override
  public void leave(int node) {
    if (!tree.isElement(node) || tree.firstChild(node) == NONE) {
      return;
    }
    indent--;
    newLine();
    sink.token(Sink.Token.TAG, "</" + tree.name(node).qualified() + ">");
    mixed = mixed == node ? NONE : mixed;
  }

  private void startTag(int node) {
    sink.token(Sink.Token.TAG, "<" + tree.name(node).qualified());
    for (int i = tree.attFrom(node); i < tree.attTo(node); i++) {
      sink.text(" ");
      sink.token(Sink.Token.ATTRIBUTE, tree.attName(i).qualified());
      sink.text("=");
      sink.token(Sink.Token.VALUE, '"' + escaped(tree.attValue(i)).replace("\"", "&quot;") + '"');
    }
    sink.token(Sink.Token.TAG, tree.firstChild(node) == NONE ? "/>" : ">");
    indent += tree.firstChild(node) == NONE ? 0 : 1;
    for (int child = tree.firstChild(node);
        mixed == NONE && child != NONE;
        child = tree.nextSibling(child)) {
      mixed = tree.isText(child) && !isBlank(child) ? node : NONE;
    }
  }

  private void newLine() {
    if (mixed == NONE && started) {
      sink.text("\n" + "  ".repeat(indent));
    }
    started = true;
  }

  private boolean isBlank(int node) {
    for (int i = tree.textStart(node); i < tree.textStart(node + 1); i++) {
      if (!XmlNames.isSpace(tree.textBytes()[i])) {
        return false;
      }
    }
    return tree.isText(node);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
