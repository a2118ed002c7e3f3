package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AttributeRangesTest {
  private static final int ROOT = 2;

  private final Tree tree = Trees.flat(3);

  private void setAtt(int element, String name, String value) {
    new TreeEditor(tree).setAtt(element, XmlName.of("", name, ""), value);
  }

  /** Each attribute as its owner's number and its value. */
  private List<String> attributes() {
    return Trees.inOrder(tree, ROOT).stream()
        .flatMap(node -> IntStream.range(tree.attFrom(node), tree.attTo(node)).boxed())
        .map(attribute -> tree.attOwner(attribute) + ":" + tree.attValue(attribute))
        .toList();
  }

  @Test
  void attributesThatMoveDoNotJoinThoseOfTheLastNode() {
    setAtt(3, "lang", "en");
    Trees.insert(tree, ROOT, NONE, "new");

    assertThat(attributes()).containsExactly("3:c0", "3:en", "4:c1", "5:c2", "6:new");
  }

  @Test
  void untouchedAttributesOutliveTheFreeingOfOldValues() {
    setAtt(4, "id", "x".repeat(100_000));
    setAtt(4, "id", "short");
    Trees.insert(tree, ROOT, 3, "new");

    assertThat(tree.weight()).isLessThan(1000);
    assertThat(attributes()).containsExactly("6:new", "3:c0", "4:short", "5:c2");
  }

  @Test
  void aForkKeepsItsOwnRanges() {
    setAtt(3, "id", "first");
    Tree fork = tree.fork();
    new TreeEditor(fork).setAtt(4, XmlName.of("", "id", ""), "second");

    assertThat(attributes()).containsExactly("3:first", "4:c1", "5:c2");
    assertThat(Attributes.value(fork, 4, "id")).isEqualTo("second");
  }
}
