package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinksTest {
  private static final int ROOT = 2;

  private final Tree tree = Trees.flat(3);
  private final Links links = new Links(tree.size());

  @BeforeEach
  void reshapeRoot() {
    links.reshape(tree, ROOT);
  }

  private List<Integer> children() {
    List<Integer> forward =
        IntStream.iterate(links.first(ROOT), node -> node != NONE, links::next).boxed().toList();
    List<Integer> backward = new ArrayList<>();
    IntStream.iterate(links.last(ROOT), node -> node != NONE, links::previous)
        .forEach(node -> backward.add(0, node));
    assertThat(backward).isEqualTo(forward);
    return forward;
  }

  @Test
  void theyStartAsTheTreeWasLoaded() {
    assertThat(children()).containsExactly(3, 4, 5);
    assertThat(links.first(DOCUMENT)).isEqualTo(ROOT);
  }

  @Test
  void onlyTheNodeAndItsAncestorsAreReshaped() {
    assertThat(IntStream.range(NONE, tree.size()).filter(node -> links.reshaped()[node]))
        .containsExactly(DOCUMENT, ROOT);
  }

  @Test
  void reshapingAgainUndoesNoEdit() {
    links.remove(4, ROOT);
    links.reshape(tree, 3);
    assertThat(children()).containsExactly(3, 5);
  }

  @Test
  void nodesMoveToBothEnds() {
    links.remove(5, ROOT);
    links.insert(5, ROOT, 3);
    links.remove(3, ROOT);
    links.insert(3, ROOT, NONE);
    assertThat(children()).containsExactly(5, 4, 3);
  }

  @Test
  void aRemovedNodeStillLeadsOn() {
    links.remove(4, ROOT);
    assertThat(children()).containsExactly(3, 5);
    assertThat(links.next(4)).isEqualTo(5);
  }

  @Test
  void aCopyChangesAlone() {
    new Links(links).remove(3, ROOT);
    assertThat(children()).containsExactly(3, 4, 5);
  }
}
