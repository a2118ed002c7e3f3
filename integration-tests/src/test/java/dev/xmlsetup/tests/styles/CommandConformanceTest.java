package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.xmlsetup.Out;
import dev.xmlsetup.ValueMap;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.tests.support.Samples;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every row of ConTeXt's commands, each put into its Java form. */
class CommandConformanceTest {
  private static final Pattern COMMAND = Pattern.compile("\\\\xml(\\w+)((?:\\{[^{}]*})*)");

  @XmlSetups(format = Format.TEXT)
  static final class Style {
    private final List<String> row;

    /** ConTeXt's "last" values are plain variables in Java. */
    private String last = "";

    private ValueMap<String> values = ValueMap.empty();

    Style(List<String> row) {
      this.row = row;
    }

    @XmlSetup("*")
    void bracket(XmlNode node, Out out) {
      out.text("[" + node.tag() + ":").flush(node).text("]");
    }

    @XmlSetup(name = "bracket")
    void bracketByName(XmlNode node, Out out) {
      bracket(node, out);
    }

    @XmlSetup(name = "other")
    void other(@Att String n, Out out) {
      out.text("(" + n + ")");
    }

    @XmlSetup("/")
    void ask(XmlNode root, Out out) {
      XmlNode start = Samples.numbered(root, row.get(1));
      String tex = row.get(2).replace(" ; ", "");
      int written = 0;
      for (Matcher command = COMMAND.matcher(tex); command.find(); written = command.end()) {
        out.text(tex.substring(written, command.start()));
        List<String> arguments =
            Pattern.compile("\\{([^{}]*)}")
                .matcher(command.group(2))
                .results()
                .map(match -> match.group(1))
                .filter(text -> !text.equals("#1"))
                .toList();
        run(command.group(1), start, arguments, out);
      }
    }

    private void run(String command, XmlNode node, List<String> arguments, Out out) {
      String a = arguments.isEmpty() ? "" : arguments.get(0);
      String b = arguments.size() < 2 ? "" : arguments.get(1);
      String c = arguments.size() < 3 ? "" : arguments.get(2);
      switch (command) {
        case "flush" -> out.flush(node);
        case "flushtext", "flushpure" -> out.text(node.text());
        case "text", "pure" -> out.flush(node, a);
        case "all", "filter" -> out.all(node, a);
        case "first", "last" -> out.all(node, a + "/" + command + "()");
        case "snippet" ->
            node.contents().stream()
                .skip(Integer.parseInt(a) - 1)
                .findFirst()
                .ifPresent(out::apply);
        case "position", "index" -> out.all(node, a + "/position($1)", Integer.parseInt(b));
        case "element" -> out.all(node, "/*[$1]", Integer.parseInt(a));
        case "concat" -> out.join(node.all(a), b);
        case "concatrange" ->
            out.all(
                node,
                a + "/concatrange($1, $2, $3)",
                Integer.parseInt(b),
                Integer.parseInt(c),
                arguments.get(3));
        case "command" -> node.all(a).forEach(match -> out.call(b, match));
        case "stripped", "strippednolines" ->
            out.flush(
                node.first(a).orElseThrow(),
                command.equals("stripped") ? Whitespace.TRIM : Whitespace.COLLAPSE);
        case "strip", "stripnolines" ->
            node.edit(a).strip(command.equals("strip") ? Whitespace.TRIM : Whitespace.COLLAPSE);
        case "setatt" -> node.edit().setAtt(a, b);
        case "setattribute" -> node.edit(a).setAtt(b, c);
        case "setpar" -> node.setParam(a, b);
        case "setparam" -> node.all(a).forEach(match -> match.setParam(b, c));
        case "delete" -> node.edit(a).delete();
        case "setsetup" -> node.edit(a).bind(b);
        case "mapvalue" -> values = values.with(a, b, c);
        default -> {
          last = String.valueOf(answer(command, node, a, b, c));
          out.text(
              command.startsWith("doifelse")
                  ? arguments.get(arguments.size() - (last.equals("true") ? 2 : 1))
                  : last);
        }
      }
    }

    private Object answer(String command, XmlNode node, String a, String b, String c) {
      return switch (command) {
        case "pos" -> node.index();
        case "depth" -> node.depth();
        case "path" -> node.path();
        case "name" -> node.name();
        case "namespace" -> node.prefix();
        case "tag" -> node.tag();
        case "count" -> node.count(a);
        case "att" -> node.att(a);
        case "attdef" -> node.att(a, b);
        case "refatt" -> node.refAtt(a);
        case "chainatt" -> node.chainAtt(a);
        case "chainattdef" -> node.chainAtt(a, b);
        case "attribute", "attributedef" -> node.text(a + "/attribute($1, $2)", b, c);
        case "lastatt", "lastpar" -> last;
        case "par" -> node.param(a);
        case "param" -> node.first(a).orElseThrow().param(b);
        case "value" -> values.get(a, b, c);
        case "raw" -> node.first(a).orElseThrow().contentToXml();
        case "doifelse" -> node.has(a);
        case "doifelsetext" -> node.hasContent(a);
        case "doifelseempty" -> !node.hasContent(a);
        case "doifelseselfempty" -> node.isEmpty();
        case "doifelseatt" -> node.att(a).equals(b);
        default -> throw new IllegalArgumentException("no Java form for \\xml" + command);
      };
    }
  }

  @TestFactory
  Stream<DynamicTest> rows() {
    XmlDocument handbook =
        Documents.load(Samples.CONFORMANCE.resolve("docs/handbook.xml")).document();
    // All rows share one loaded document, so an edit that leaked from a render would show in the
    // next.
    return Samples.table("commands.tsv", "commands-differences.tsv").stream()
        .map(
            row ->
                dynamicTest(
                    row.get(1) + " " + row.get(2),
                    () ->
                        assertThat(
                                CommandConformanceTest_StyleRenderer.create(() -> new Style(row))
                                    .renderToString(handbook)
                                    .replaceAll("\\s+", " "))
                            .isEqualTo(row.get(3))));
  }
}
