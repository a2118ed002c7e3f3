package dev.xmlsetup.processor.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Step;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WildcardCallsTest {
  private final Dialect dialect =
      new Dialect(Map.of("own", "urn:own", "inherited", "urn:other"), null, Map.of(), Map.of());

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      p/*[@id]             ; matchesAnyNameWith("id")
      **[@id and not @off] ; matchesAnyNameWith("id")
      **[@own:key]         ; matchesAnyNameWith("own:key")
      own:*                ; matchesAnyNameIn("urn:own")
      **[not @id]          ; matchesAnyName()
      **[@id or /b]        ; matchesAnyName()
      p[@id]/*             ; matchesAnyName()
      !own:*               ; matchesAnyName()
      inherited:*          ; matchesAnyName()
      (own:*|unbound:*)    ; matchesAnyName()
      """)
  void onlyWhatEveryMatchNeedsIsPromised(String lpath, String call) {
    List<Step> steps = dialect.parse(lpath).steps();

    assertThat(WildcardCalls.of(steps.get(steps.size() - 1), Set.of("inherited")))
        .map(Object::toString)
        .containsExactly(call);
  }
}
