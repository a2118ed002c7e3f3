package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AttributesTest {
  private final Tree tree = Trees.flat(5);

  private int firstWith(String name, int from) {
    return Attributes.skipWithout(tree, from, tree.size(), Attributes.bitOf(name));
  }

  @Test
  void aSearchStopsAtAttributesThatEditsHaveAdded() {
    new TreeEditor(tree).setAtt(5, XmlName.of("p", "key", "urn:p"), "");

    assertThat(firstWith("p:key", Tree.DOCUMENT)).isEqualTo(5);
    assertThat(firstWith("key", Tree.DOCUMENT)).isEqualTo(5);
    assertThat(firstWith("key", 6)).isEqualTo(tree.size());
  }

  @Test
  void aSearchPassesAttributesThatEditsHaveRemoved() {
    new TreeEditor(tree).setAtt(3, XmlName.of("", "id", ""), null);

    assertThat(firstWith("id", Tree.DOCUMENT)).isEqualTo(4);
  }

  /** Long values make the tree free its old ones, which moves all the attributes. */
  @Test
  void aSearchMissesNoElementAfterRandomEditsOfOtherAttributes() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Tree edited = withRandomAttributes(random);
      int loaded = edited.size();
      for (int edit = 0; edit < 20; edit++) {
        int element = random.nextInt(3, loaded);
        if (random.nextInt(4) == 0) {
          Trees.insert(edited, element, NONE, "new");
        } else {
          String value = random.nextInt(3) == 0 ? null : "x".repeat(random.nextInt(3000));
          new TreeEditor(edited).setAtt(element, XmlName.of("", "other", ""), value);
        }

        assertThat(found(edited, loaded))
            .as("seed %d, edit %d", seed, edit)
            .containsAll(
                IntStream.range(3, loaded)
                    .filter(node -> Attributes.value(edited, node, "id") != null)
                    .boxed()
                    .toList());
      }
    }
  }

  private static Tree withRandomAttributes(Random random) {
    TreeBuilder builder = new TreeBuilder().begin(new Origin("test", null));
    builder.start(builder.nameId("", "root", ""), 1, 1);
    for (int i = 0; i < 12; i++) {
      builder.start(builder.nameId("", "c", ""), 1, 1);
      for (String name : List.of("other", "id", "last")) {
        if (random.nextBoolean()) {
          builder.attribute(builder.nameId("", name, ""), "value");
        }
      }
      builder.end();
    }
    builder.end();
    return builder.finish();
  }

  private static List<Integer> found(Tree tree, int end) {
    long bit = Attributes.bitOf("id");
    return IntStream.iterate(
            Attributes.skipWithout(tree, Tree.DOCUMENT, end, bit),
            node -> node < end,
            node -> Attributes.skipWithout(tree, node + 1, end, bit))
        .boxed()
        .toList();
  }
}
