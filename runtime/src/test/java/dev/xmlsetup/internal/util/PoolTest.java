package dev.xmlsetup.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PoolTest {
  @Test
  void whatIsGivenIsTakenOnce() {
    Pool<String> pool = new Pool<>();
    pool.give("a");
    assertThat(pool.take()).isEqualTo("a");
    assertThat(pool.take()).isNull();
  }

  @Test
  void itKeepsOnlyAFew() {
    Pool<Integer> pool = new Pool<>();
    IntStream.range(0, 1000).forEach(pool::give);
    assertThat(Stream.generate(pool::take).takeWhile(Objects::nonNull).count()).isBetween(2L, 64L);
  }

  @Test
  void noTwoThreadsHoldOneItem() throws Exception {
    Pool<AtomicInteger> pool = new Pool<>();
    Callable<Integer> mostHolders =
        () -> {
          int most = 0;
          for (int i = 0; i < 200_000; i++) {
            AtomicInteger holders = Objects.requireNonNullElseGet(pool.take(), AtomicInteger::new);
            most = Math.max(most, holders.incrementAndGet());
            holders.decrementAndGet();
            pool.give(holders);
          }
          return most;
        };
    assertThat(Threads.together(8, mostHolders)).containsOnly(1);
  }
}
