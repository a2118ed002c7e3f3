package dev.xmlsetup.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ElementStackTest {
  private final ElementStack<String> open = new ElementStack<>();

  @Test
  void aSetupCannotEndWhatWasStartedBeforeIt() {
    open.push("outer");
    int floor = open.enterSetup();
    assertThat(open.isAtFloor()).isTrue();
    assertThatThrownBy(open::pop).hasMessageContaining("no start in this setup");
    open.leaveSetup(floor);
    assertThat(open.isAtFloor()).isFalse();
    assertThat(open.pop()).isEqualTo("outer");
  }

  @Test
  void unwindingEndsOnlyWhatTheSetupStartedInnermostFirst() {
    open.push("outer");
    open.enterSetup();
    IntStream.range(0, 100).forEach(i -> open.push("inner" + i));
    List<String> ended = new ArrayList<>();
    open.unwind(() -> ended.add(open.pop()));
    assertThat(ended).hasSize(100).startsWith("inner99").endsWith("inner0");
    assertThat(open.depth()).isOne();
    assertThat(open.innermost()).isEqualTo("outer").isEqualTo(open.at(0));
  }
}
