package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderLabelsTest {
  private static final int ROOT = 2;

  @ParameterizedTest
  @ValueSource(
      strings = {"start", "end", "before one", "after the newest", "before the newest", "deleted"})
  void labelsRiseHoweverOftenOneGapIsUsed(String where) {
    Tree tree = Trees.flat(3);
    int top = where.equals("deleted") ? ROOT : DOCUMENT;
    if (top == ROOT) {
      new TreeEditor(tree).delete(ROOT);
    }
    int newest = 4;
    for (int i = 0; i < 100_000; i++) {
      int before =
          switch (where) {
            case "start" -> tree.firstChild(ROOT);
            case "end" -> NONE;
            case "after the newest" -> tree.nextSibling(newest);
            case "before the newest" -> newest;
            default -> 4;
          };
      newest = Trees.insert(tree, ROOT, before, "");
    }
    List<Long> labels = Trees.inOrder(tree, top).stream().map(tree::order).toList();
    assertThat(labels).hasSizeGreaterThan(100_000).isSorted();
    assertThat(new HashSet<>(labels)).hasSameSizeAs(labels);
  }
}
