package dev.xmlsetup.internal.node;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.spi.Selection;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The list of nodes that a query gives to a user. It cannot be changed. */
public final class NodeList extends AbstractList<XmlNode> implements RandomAccess {
  private static final NodeList EMPTY = new NodeList(new Node[0]);

  private final Node[] nodes;

  private NodeList(Node[] nodes) {
    this.nodes = nodes;
  }

  public static List<XmlNode> of(View view, Selection selection) {
    if (selection.size() == 0) {
      return EMPTY;
    }
    Node[] nodes = new Node[selection.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = view.node(selection.get(i));
    }
    return new NodeList(nodes);
  }

  @Override
  public XmlNode get(int index) {
    return nodes[Objects.checkIndex(index, nodes.length)];
  }

  @Override
  public int size() {
    return nodes.length;
  }
}
