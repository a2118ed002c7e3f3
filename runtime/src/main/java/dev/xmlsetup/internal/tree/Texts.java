package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.syntax.XmlNames;

/** Answers questions about a node's text from its bytes, without making a string. */
public final class Texts {
  private Texts() {}

  /** Whether a node is white space that was written as such, and not as CDATA or a reference. */
  public static boolean isBlank(Tree tree, int node) {
    if (node == NONE || !tree.isText(node)) {
      return false;
    }
    byte[] bytes = tree.textBytes();
    for (int i = tree.textStart(node); i < tree.textStart(node + 1); i++) {
      // A CR can only have come from a reference.
      if (!XmlNames.isSpace(bytes[i]) || bytes[i] == '\r') {
        return false;
      }
    }
    String markup = tree.spelling(node).markup();
    return markup.indexOf('&') < 0 && markup.indexOf('<') < 0;
  }

  /** Whether the text inside holds a part, which is given as a string and in UTF-8. */
  public static boolean contains(Tree tree, int node, String part, byte[] encoded) {
    tree.loadContent(node);
    boolean isOneRange = tree.isElement(node) && tree.isAsLoaded(node);
    return isOneRange
        ? tree.text()
            .contains(tree.textStart(node), tree.textStart(tree.endAsLoaded(node)), encoded)
        : tree.text(node).contains(part);
  }

  /** True only if the text inside has no white space at its ends. After an edit it is false. */
  public static boolean isSurelyTrimmed(Tree tree, int node) {
    tree.loadContent(node);
    byte[] bytes = tree.textBytes();
    int from = tree.textStart(node);
    int to = tree.textStart(tree.endAsLoaded(node));
    return tree.isAsLoaded(node)
        && (from == to || !(XmlNames.isSpace(bytes[from]) || XmlNames.isSpace(bytes[to - 1])));
  }
}
