package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Location;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.trace.Coverage;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.SetupInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageTest {
  @XmlSetups(format = Format.TEXT)
  static class Style {
    @XmlSetup("p")
    void paragraph(XmlNode p, Out out) {
      out.flush(p);
    }

    @XmlSetup("sec/p")
    void inSection(Out out) {
      out.next();
    }

    @XmlSetup("name")
    void name(@Select("/given") String given, Out out) {
      out.text(given);
    }

    @XmlSetup("fn[contains(text(),'lost')]")
    void forgotten(XmlNode fn, Out out) {
      assertThat(out.capture(() -> out.flush(fn)).isEmpty()).isFalse();
    }

    @XmlSetup("note")
    void written(XmlNode note, Out out) {
      out.write(out.capture(() -> out.flush(note)));
    }

    @XmlSetup("never")
    void never() {}
  }

  private static final String XML =
      "<d><sec><p>a</p></sec> <p>b<note>n</note></p><name><given>G</given>\n<family>Family</family></name><fn>lost</fn></d>";

  @Test
  void sumsUpWhatTheSetupsDidAndLeftOut() {
    Coverage coverage = new Coverage();
    Renderer traced = CoverageTest_StyleRenderer.create().withTrace(coverage);
    assertThat(
            List.of(traced.renderToString(Input.text(XML)), traced.renderToString(Input.text(XML))))
        .containsOnly("a bnG");
    assertThat(coverage.documents()).isEqualTo(2);
    assertThat(coverage.setups())
        .filteredOn(entry -> entry.setup().method().endsWith(".paragraph"))
        .singleElement()
        .satisfies(entry -> assertThat(entry.calls()).isEqualTo(4));
    assertThat(coverage.neverFired())
        .extracting(SetupInfo::lpaths)
        .containsExactly(List.of("never"));
    assertThat(coverage.unmatchedElements())
        .extracting(gap -> gap.element() + gap.count())
        .containsExactly("d2", "sec2");
    assertThat(coverage.unusedText())
        .containsExactly(
            new Coverage.Gap("name/family", 12, new Location("<string>", 2, 1), "Family"),
            new Coverage.Gap("d/fn", 8, new Location("<string>", 2, 31), "lost"));
  }

  @Test
  void explainsTheWinnerWithItsSourceLine() {
    List<Explanation> explanations =
        CoverageTest_StyleRenderer.create().explain(Input.text(XML), "sec|p");
    assertThat(explanations)
        .extracting(each -> each.setups().stream().map(setup -> setup.lpaths().get(0)).toList())
        .containsExactly(List.of(), List.of("sec/p", "p"), List.of("p"));
    Location source = explanations.get(1).setups().get(0).source();
    assertThat(
            Documents.read(Path.of("src/test/java/dev/xmlsetup/tests/styles", source.file()))
                .lines()
                .skip(source.line() - 1)
                .findFirst()
                .orElseThrow())
        .contains("@XmlSetup(\"sec/p\")");
  }

  @Test
  void explainingIsNoRenderToATrace() {
    Coverage coverage = new Coverage();
    assertThat(
            CoverageTest_StyleRenderer.create().withTrace(coverage).explain(Input.text(XML), "sec"))
        .isNotEmpty();
    assertThat(coverage.documents()).isZero();
  }

  @Test
  void itPrintsItselfAndWritesItsPageOverNothingElse(@TempDir Path folder) throws IOException {
    Coverage coverage = new Coverage();
    Javac.members(
            "@XmlSetup(\"a\") void a(XmlNode a) { a.warn(\"<odd>\"); } @XmlSetup(\"b\") void b() {}")
        .renderer("Style")
        .withTrace(coverage)
        .withWarningHandler(warning -> {})
        .renderToString(Input.text("<r><a>lost</a></r>"));
    assertThat(coverage.toString().lines())
        .containsExactly(
            "Coverage of 1 document",
            "Warnings:",
            "  <string>:1:4: <odd>",
            "Text that reached no output:",
            "  r/a, 4 characters, as at <string>:1:4: lost",
            "Elements that met no setup:",
            "  r, 1 time, as at <string>:1:1",
            "Setups that never fired:",
            "  Style.b  b");
    coverage.writePage(folder.resolve("report.html"), "own");
    assertThat(folder.resolve("report.html")).content().contains("&lt;odd&gt;", "lost");
    assertThatThrownBy(() -> coverage.writePage(Documents.write(folder, "mine", "x"), "own"))
        .hasMessageContaining("not written");
  }
}
