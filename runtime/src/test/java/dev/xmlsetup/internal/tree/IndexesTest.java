package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.internal.util.Threads;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;

class IndexesTest {
  private static final int ROOT = 2;
  private static final XmlName ID = XmlName.of("", "id", "");

  private final Tree tree = Trees.flat(100);

  private static int byId(Tree tree, String id) {
    return tree.indexes().byId(tree, id);
  }

  @Test
  void theFirstOfEqualIdsIsFoundAsTheyComeAndGo() {
    assertThat(byId(tree, "c7")).isEqualTo(10);
    int earlier = Trees.insert(tree, ROOT, 5, "c7");
    assertThat(byId(tree, "c7")).isEqualTo(earlier);
    new TreeEditor(tree).setAtt(3, XmlName.of("xml", "id", XMLConstants.XML_NS_URI), "c7");
    assertThat(byId(tree, "c7")).isEqualTo(3);
    new TreeEditor(tree).delete(3);
    new TreeEditor(tree).setAtt(earlier, ID, null);
    assertThat(byId(tree, "c7")).isEqualTo(10);
  }

  @Test
  void whatIsDeletedStaysOutWhenItIsEdited() {
    assertThat(byId(tree, "c0")).isEqualTo(3);
    new TreeEditor(tree).delete(ROOT);
    new TreeEditor(tree).setAtt(3, ID, "changed");
    Trees.insert(tree, ROOT, 3, "added");
    assertThat(Stream.of("c0", "c1", "changed", "added").map(id -> byId(tree, id)))
        .containsOnly(NONE);
    assertThat(Positions.place(tree, 102, Grouping.ByName.ANY_ELEMENT)).isEqualTo(101);
  }

  @Test
  void aForkAndItsOriginalEachFollowTheirOwnEdits() {
    Tree fork = tree.fork();
    assertThat(byId(fork, "c0")).isEqualTo(3);
    new TreeEditor(fork).setAtt(3, ID, "in fork");
    new TreeEditor(tree).delete(4);
    assertThat(List.of(byId(tree, "c0"), byId(tree, "c1"), byId(tree, "in fork")))
        .containsExactly(3, NONE, NONE);
    assertThat(List.of(byId(fork, "c0"), byId(fork, "c1"), byId(fork, "in fork")))
        .containsExactly(NONE, 4, 3);
  }

  @Test
  void groupsAreMergedInEitherDirection() {
    Grouping byId = new Grouping.ByAttribute(null, "id", false);
    List<String> keys = List.of("c50", "c2", "c9", "none");
    Candidates forward = tree.indexes().siblings(tree, 6, false, byId, keys);
    Candidates backward = tree.indexes().siblings(tree, 12, true, byId, keys);
    assertThat(forward.count()).isEqualTo(2);
    assertThat(IntStream.generate(forward::next).limit(3)).containsExactly(12, 53, NONE);
    assertThat(IntStream.generate(backward::next).limit(3)).containsExactly(12, 5, NONE);
  }

  @Test
  void threadsThatOnlyReadAnEditedTreeAllGetRightAnswers() throws Exception {
    for (int round = 0; round < 100; round++) {
      Tree edited = Trees.flat(2000);
      if (round % 2 == 0) {
        // The indexes are there before the edits, or else the threads race to make them.
        assertThat(Positions.place(edited, byId(edited, "c5"), Grouping.ByName.ANY_ELEMENT))
            .isEqualTo(6);
      }
      for (int i = 0; i < 2000; i++) {
        Trees.insert(edited, ROOT, 3 + i, "new" + i);
      }
      Callable<Boolean> reading =
          () ->
              IntStream.range(0, 2000)
                  .allMatch(
                      i ->
                          Positions.place(
                                      edited, byId(edited, "new" + i), Grouping.ByName.ANY_ELEMENT)
                                  == 2 * i + 1
                              && Positions.place(
                                      edited, byId(edited, "c" + i), Grouping.ByName.EXPANDED_NAME)
                                  == 2 * i + 2);
      assertThat(Threads.together(4, reading)).containsOnly(true);
    }
  }
}
