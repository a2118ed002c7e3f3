package dev.xmlsetup.cli;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XPathValue;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.node.XPathToNode;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.ElementNames;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.internal.syntax.XPathParser;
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
    description =
        "Prints each match of an lpath or XPath with its line and an XPath to it, or the path's value.")
final class QueryCommand implements Callable<Integer> {
  private static final int MOST_TEXT = 60;

  private final Streams streams;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The document, or - for standard input.")
  Path file = InputOptions.STANDARD_STREAM;

  @Parameters(index = "1", paramLabel = "PATH", description = "Starts at the document node.")
  String lpath = "";

  @Option(names = "--xpath", description = "Reads the path as XPath 1.0, not as an lpath.")
  boolean isXPath;

  @Option(
      names = "--namespace",
      paramLabel = "PREFIX=URI",
      description = "Binds a prefix. =URI is the namespace of an XPath's names without one.")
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
    Dialect dialect = new Dialect(namespaces, namespaces.get(""), Map.of(), Map.of());
    if (isXPath) {
      printXPath(document.root(), dialect);
      return 0;
    }
    dialect.parse(lpath, this::warn);
    try {
      print(document.root().all(lpath).stream().map(QueryCommand::describe).toList());
    } catch (LpathException e) {
      if (!e.tag().equals("finalizer-misplaced")) {
        throw e;
      }
      streams.println(value(document));
    }
    return 0;
  }

  private void printXPath(XmlNode root, Dialect dialect) throws IOException {
    Expr xpath;
    try {
      xpath =
          requireNonNull(new XPathParser(lpath, dialect, List.of(), this::warn).query().xpath());
    } catch (LpathException e) {
      throw new ParameterException(requireNonNull(spec).commandLine(), forCommandLine(e), e);
    }
    String uri = root.children().get(0).namespaceUri();
    if (ElementNames.in(xpath) != ElementNames.NONE && !dialect.covers(uri)) {
      streams
          .err()
          .println(
              "warning: the root element is in "
                  + (uri.isEmpty()
                      ? "no namespace, so the names in this XPath do not match it."
                      : "the namespace "
                          + uri
                          + ", so the names in this XPath do not match it. Add --namespace ="
                          + uri));
    }
    XPathValue value = root.xpath(lpath);
    if (xpath.type() != Type.NODES) {
      streams.println(value.text());
    } else {
      print(
          Analysis.attributeStep(xpath) != null
              ? value.texts()
              : value.nodes().stream().map(QueryCommand::describe).toList());
    }
  }

  private void print(List<String> matches) throws IOException {
    for (String match : matches) {
      streams.println(match);
    }
    streams.err().println(matches.size() == 1 ? "1 match" : matches.size() + " matches");
  }

  /** What the compiler would say of the path. */
  private void warn(LpathException doubt) {
    streams.err().println("warning: " + forCommandLine(doubt));
  }

  private static String forCommandLine(LpathException problem) {
    return String.valueOf(problem.getMessage())
        .replaceFirst(
            "Add @Namespace.*@XmlSetups(, or call XmlDocument.withNamespace)?",
            "Bind it with --namespace PREFIX=URI");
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
    return (node.location() + ": " + XPathToNode.of(node) + "  " + start).stripTrailing();
  }
}
