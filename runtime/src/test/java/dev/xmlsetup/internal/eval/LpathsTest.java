package dev.xmlsetup.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.internal.syntax.Dialect;
import org.junit.jupiter.api.Test;

class LpathsTest {
  private final Lpaths lpaths = new Lpaths(Dialect.PLAIN);

  @Test
  void lpathsWithTheSameHashStayApart() {
    assertThat("Aa").hasSameHashCodeAs("BB");
    CompiledLpath first = lpaths.get("Aa");

    assertThat(lpaths.get("BB").text()).isEqualTo("BB");
    assertThat(lpaths.get("Aa")).isSameAs(first);
  }

  @Test
  void anLpathThatIsPutTogetherAnewIsCompiledOnce() {
    assertThat(lpaths.get(String.join("/", "a", "b"))).isSameAs(lpaths.get("a/b"));
  }
}
