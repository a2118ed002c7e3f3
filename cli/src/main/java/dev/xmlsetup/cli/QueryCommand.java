package dev.xmlsetup.cli;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code query}. */
@Command(
    name = "query",
    description = "Prints each match of an lpath with its line and path, or the finalizer's value.")
final class QueryCommand implements Callable<Integer> {
  private static final int MOST_TEXT = 60;

  private final Streams streams;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The document, or - for standard input.")
  Path file = InputOptions.STANDARD_STREAM;

  @Parameters(index = "1", paramLabel = "LPATH", description = "Starts at the document node.")
  String lpath = "";

  @Option(names = "--namespace", paramLabel = "PREFIX=URI", description = "Binds a prefix.")
  Map<String, String> namespaces = new LinkedHashMap<>();

  @Mixin InputOptions reading = new InputOptions();

  @Spec @Nullable CommandSpec spec;

  QueryCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    XmlDocument document = reading.loader().load(reading.input(file, streams));
    for (Map.Entry<String, String> namespace : namespaces.entrySet()) {
      document = document.withNamespace(namespace.getKey(), namespace.getValue());
    }
    new Dialect(namespaces, Map.of(), Map.of()).parse(lpath, this::warn);
    try {
      List<XmlNode> matches = document.root().all(lpath);
      for (XmlNode match : matches) {
        streams.println(describe(match));
      }
      streams.err().println(matches.size() == 1 ? "1 match" : matches.size() + " matches");
    } catch (LpathException e) {
      if (!e.tag().equals("finalizer-misplaced")) {
        throw e;
      }
      streams.println(value(document));
    }
    return 0;
  }

  /** What the compiler would say of the lpath. */
  private void warn(LpathException doubt) {
    streams
        .err()
        .println(
            "warning: "
                + String.valueOf(doubt.getMessage())
                    .replaceFirst(
                        "Add @Namespace.*@XmlSetups", "Bind it with --namespace PREFIX=URI"));
  }

  private String value(XmlDocument document) {
    try {
      return document.root().text(lpath);
    } catch (IllegalArgumentException hasNoValue) {
      throw new ParameterException(requireNonNull(spec).commandLine(), hasNoValue.getMessage());
    }
  }

  static String describe(XmlNode node) {
    String text = node.text(Whitespace.COLLAPSE);
    String start =
        text.codePointCount(0, text.length()) <= MOST_TEXT
            ? text
            : text.substring(0, text.offsetByCodePoints(0, MOST_TEXT)) + "...";
    return (node.location() + ": " + node.path() + "  " + start).stripTrailing();
  }
}
