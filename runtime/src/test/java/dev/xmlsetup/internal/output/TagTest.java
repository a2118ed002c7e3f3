package dev.xmlsetup.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Threads;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TagTest {
  @Test
  void threadsThatOverfillTheCacheGetTheTagThatTheyAskFor() throws Exception {
    Callable<Boolean> asking =
        () ->
            IntStream.range(0, 50_000)
                .mapToObj(i -> "name" + i % 9000)
                .allMatch(name -> opened(name).equals("<" + name));
    assertThat(Threads.together(4, asking)).containsOnly(true);
  }

  @Test
  void whatIsNoNameIsRefused() {
    assertThatThrownBy(() -> Tag.of("a b")).hasMessageContaining("\"a b\" is not a name");
  }

  private static String opened(String name) {
    Bytes out = new Bytes(0);
    Tag.of(name).open(out);
    return out.toString();
  }
}
