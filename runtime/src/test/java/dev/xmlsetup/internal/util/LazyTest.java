package dev.xmlsetup.internal.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LazyTest {
  @Test
  void threadsThatAskTogetherGetTheOneValue() throws Exception {
    for (int round = 0; round < 200; round++) {
      Lazy<Integer> lazy = new Lazy<>();
      AtomicInteger made = new AtomicInteger();
      Supplier<Integer> slow =
          () -> {
            java.util.concurrent.locks.LockSupport.parkNanos(50_000);
            return made.incrementAndGet();
          };
      assertThat(Threads.together(4, () -> lazy.get(slow))).containsOnly(1);
    }
  }

  @Test
  void aFailureIsNotKept() {
    Lazy<Integer> lazy = new Lazy<>();
    assertThatThrownBy(() -> lazy.get(() -> Integer.valueOf("x")))
        .isInstanceOf(NumberFormatException.class);
    assertThat(lazy.ifMade()).isNull();
    assertThat(lazy.get(() -> 2)).isEqualTo(2).isEqualTo(lazy.ifMade());
  }
}
