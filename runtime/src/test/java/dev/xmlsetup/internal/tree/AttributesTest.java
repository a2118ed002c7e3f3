package dev.xmlsetup.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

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
}
