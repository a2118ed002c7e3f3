package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

import java.util.List;
import java.util.stream.IntStream;

/** Builds small trees by hand. */
final class Trees {
  private Trees() {}

  /**
   * A root element, which is node 2, with empty children {@code <c id="c0"/>} and so on from node
   * 3.
   */
  static Tree flat(int children) {
    TreeBuilder builder = new TreeBuilder().begin(new Origin("test", null));
    builder.start(builder.nameId("", "root", ""), 1, 1);
    for (int i = 0; i < children; i++) {
      child(builder, "c" + i);
    }
    builder.end();
    return builder.finish();
  }

  static void child(TreeBuilder builder, String id) {
    builder.start(builder.nameId("", "c", ""), 1, 1);
    builder.attribute(builder.nameId("", "id", ""), id);
    builder.end();
  }

  /** Inserts a child, and returns it. */
  static int insert(Tree tree, int parent, int before, String id) {
    new TreeEditor(tree).insert(parent, before, builder -> child(builder, id));
    return tree.size() - 1;
  }

  static List<Integer> inOrder(Tree tree, int root) {
    return IntStream.iterate(root, node -> node != NONE, node -> tree.nextBelow(node, root))
        .boxed()
        .toList();
  }
}
