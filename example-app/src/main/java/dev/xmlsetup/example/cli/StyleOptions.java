package dev.xmlsetup.example.cli;

import dev.xmlsetup.Renderer;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that choose the setups. */
final class StyleOptions {
  @Option(
      names = "--style",
      required = true,
      paramLabel = "STYLE",
      description = "One of: ${COMPLETION-CANDIDATES}.")
  Style style = Style.JATS;

  @Option(
      names = "--select",
      split = ",",
      paramLabel = "SELECTOR",
      description = "Switches on an edition that the document marks with <?context-select?>.")
  List<String> selectors = new ArrayList<>();

  Renderer renderer(InputOptions input) {
    return style
        .renderer()
        .withLoader(input.loader())
        .withSelectors(selectors.toArray(String[]::new));
  }
}
