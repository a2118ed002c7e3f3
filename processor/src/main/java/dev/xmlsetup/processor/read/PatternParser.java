package dev.xmlsetup.processor.read;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Cursor;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.XPathParser;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.spi.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Parses a match pattern of XSLT 1.0.
 *
 * <pre>
 * pattern     = alternative {"|" alternative}
 * alternative = "/" | (["/" | "//"] step | "id(" string ")") {("/" | "//") step}
 * </pre>
 */
final class PatternParser {
  private static final String TAG = "bad-match-pattern";
  private static final int MOST_STEPS = 100;

  private final String text;
  private final Site site;
  private final Dialect dialect;
  private final XPathParser parser;
  private final Cursor in;
  private final List<Step> steps = new ArrayList<>();
  private final List<String> stepTexts = new ArrayList<>();

  PatternParser(String text, Site site, Dialect dialect, Consumer<LpathException> warnings) {
    this.text = text;
    this.site = site;
    this.dialect = dialect;
    this.parser = new XPathParser(text, dialect, List.of(), warnings);
    this.in = parser.cursor();
  }

  List<ParsedPath> alternatives() {
    // What is wrong in any XPath gets the same message here.
    if (!text.matches("(?s)(.*\\|)?\\s*key\\s*\\(.*")) {
      Query whole = new XPathParser(text, dialect, List.of(), warning -> {}).query();
      ValueReader.refuseBoundValues(text, whole);
    }
    List<ParsedPath> alternatives = new ArrayList<>();
    do {
      alternative();
      alternatives.add(
          new ParsedPath(
              text, new Query(List.copyOf(steps), Finalizer.ALL, 0), site, List.copyOf(stepTexts)));
    } while (in.accept("|"));
    if (!in.atEnd()) {
      throw in.error(
          TAG,
          "A pattern is a path to the nodes that the setup is for. Put a condition in brackets, as in p[@n > 1].",
          in.here());
    }
    return alternatives;
  }

  private void alternative() {
    steps.clear();
    stepTexts.clear();
    if (in.seesNameThen("(") && Set.of("id", "key").contains(in.peekName())) {
      byId();
    } else if (in.accept("//") || !in.accept("/")) {
      step(Axis.DESCENDANT);
    } else if (!in.atEnd() && !in.sees("|")) {
      step(Axis.CHILD);
    }
    while (in.sees("/")) {
      step(in.accept("//") || !in.accept("/") ? Axis.DESCENDANT : Axis.CHILD);
    }
  }

  private void byId() {
    At at = in.here();
    if (in.peekName().equals("key")) {
      throw in.error(TAG, "There is no key(). Write the test itself, as in item[@key='x'].", at);
    }
    if (!(parser.primary().operands().get(0) instanceof Expr.Text)) {
      throw in.error(
          TAG,
          "In a pattern, id() takes a string. Write id('name'), or a test such as *[@id=../@ref].",
          at);
    }
    String call = text.substring(at.offset(), in.here().offset());
    String step = "*[count(. | " + call + ") = count(" + call + ")]";
    add(Axis.DESCENDANT, new XPathParser(step, dialect, List.of(), warning -> {}).step(), step, at);
  }

  private void step(Axis separator) {
    At at = in.here();
    boolean isExpression =
        in.sees("(")
            || in.sees("'")
            || in.sees("\"")
            || in.sees("-")
            || Character.isDigit(text.charAt(at.offset()))
            || (in.seesNameThen("(")
                && !Set.of("node", "text", "comment", "processing-instruction")
                    .contains(in.peekName()));
    Step step = isExpression ? null : parser.step();
    if (step != null && step.axis() == Axis.ATTRIBUTE) {
      throw in.error(
          TAG,
          "Attributes have no setups. Write the setup for their element, as in *[@name], and take the value with @Att or XmlNode.atts().",
          at);
    }
    if (step == null || step.axis() != Axis.CHILD) {
      throw in.error(
          TAG,
          "A pattern has only names and node tests, joined by / and //. Write p for any p, and put all else in brackets, as in p[ancestor::sec].",
          at);
    }
    if (step.tests().stream()
        .anyMatch(test -> Analysis.anyAtAnyDepth(test, Expr.Current.class::isInstance))) {
      throw in.error(
          TAG,
          "XSLT 1.0 allows no current() in a pattern. Test in the setup's body, and call out.next() if it does not hold.",
          new At(text.indexOf("current", at.offset())));
    }
    add(
        separator,
        step,
        text.substring(at.offset(), in.here().offset()).replaceFirst("^child\\s*::", "").strip(),
        at);
  }

  private void add(Axis separator, Step step, String written, At at) {
    if (steps.size() == MOST_STEPS) {
      throw in.error(
          TAG, "This pattern has more than " + MOST_STEPS + " steps. Leave some out with //.", at);
    }
    steps.add(Step.perNode(separator, step.names(), step.tests(), at));
    stepTexts.add(written);
  }
}
