package dev.xmlsetup.cli;

import dev.xmlsetup.internal.render.StandardRenderer;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.SetupInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code explain}. */
@Command(
    name = "explain",
    description =
        "Prints, for each match of an lpath or XPath, the setups that select it and the one that wins.")
final class ExplainCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The document, or - for standard input.")
  Path file = InputOptions.STANDARD_STREAM;

  @Parameters(index = "1", paramLabel = "PATH", description = "The nodes to explain.")
  String path = "";

  @Option(names = "--xpath", description = "Reads the path as XPath 1.0, not as an lpath.")
  boolean isXPath;

  @Mixin final StyleOptions style;

  @Mixin InputOptions reading = new InputOptions();

  ExplainCommand(Streams streams, StyleOptions style) {
    this.style = style;
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    StandardRenderer renderer =
        (StandardRenderer) style.load(reading, false, streams.err()::print).renderer();
    List<Explanation> explanations =
        renderer.explain(
            reading.input(file, streams),
            root -> isXPath ? root.xpath(path).nodes() : root.all(path));
    for (Explanation explanation : explanations) {
      streams.println(QueryCommand.describe(explanation.node()));
      String verdict = "  wins   ";
      for (SetupInfo setup : explanation.setups()) {
        streams.println(
            verdict + setup.shortName() + "  " + setup.selectedBy() + "  " + setup.place());
        verdict = "  loses  ";
      }
      if (explanation.setups().isEmpty()) {
        streams.println("  no setup selects it");
      }
    }
    streams.err().println(explanations.size() == 1 ? "1 match" : explanations.size() + " matches");
    return 0;
  }
}
