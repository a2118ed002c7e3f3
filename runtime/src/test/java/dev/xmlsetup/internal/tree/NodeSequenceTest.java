package dev.xmlsetup.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NodeSequenceTest {
  @Property(tries = 60, seed = "12")
  void itAgreesWithAList(@ForAll long seed) {
    Random random = new Random(seed);
    NodeSequence sequence = new NodeSequence();
    List<Integer> list = new ArrayList<>();
    for (int phase = 0; phase < 8; phase++) {
      // Each phase favours one end or none, and growth or shrinking.
      int place = random.nextInt(3);
      int insertions = random.nextInt(11);
      for (int i = 0; i < 500; i++) {
        boolean inserts = list.isEmpty() || random.nextInt(10) < insertions;
        int places = list.size() + (inserts ? 1 : 0);
        int index = place == 0 ? 0 : place == 1 ? places - 1 : random.nextInt(places);
        if (inserts) {
          sequence.insert(index, 500 * phase + i);
          list.add(index, 500 * phase + i);
        } else {
          sequence.remove(index);
          list.remove(index);
        }
      }
      assertThat(IntStream.range(0, sequence.size()).map(sequence::get).boxed().toList())
          .isEqualTo(list);
    }
  }

  @Test
  void itCountsTheNodesBeforeAnOrder() {
    Tree tree = Trees.flat(1000);
    NodeSequence even = new NodeSequence();
    for (int node = 1000; node > 0; node -= 2) {
      even.insert(0, node);
    }
    for (int order = 1; order <= 1002; order++) {
      assertThat(even.countBefore(tree, order)).isEqualTo((order - 1) / 2);
    }
  }
}
