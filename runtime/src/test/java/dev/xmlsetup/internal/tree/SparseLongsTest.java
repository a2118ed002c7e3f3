package dev.xmlsetup.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseLongsTest {
  private final SparseLongs sparse = new SparseLongs();

  @Test
  void itHoldsWhatAnArrayWould() {
    Random random = new Random(1);
    long[] array = new long[20_000];
    for (int i = 0; i < 300; i++) {
      int index = random.nextInt(array.length / 2);
      array[index] = random.nextLong();
      sparse.set(index, array[index]);
    }

    assertThat(IntStream.range(0, array.length).mapToLong(sparse::get).toArray()).isEqualTo(array);
  }

  @Test
  void aCopyChangesByItself() {
    sparse.set(1000, 1);
    SparseLongs copy = new SparseLongs(sparse);
    copy.set(1001, 2);
    copy.set(0, 3);

    assertThat(IntStream.of(1000, 1001, 0).mapToLong(sparse::get)).containsExactly(1L, 0L, 0L);
    assertThat(IntStream.of(1000, 1001, 0).mapToLong(copy::get)).containsExactly(1L, 2L, 3L);
  }
}
