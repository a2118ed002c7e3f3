package dev.xmlsetup.processor.check;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.internal.syntax.XPathParser;
import dev.xmlsetup.processor.model.NodeOrigin;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.processor.schema.PossibleElements;
import dev.xmlsetup.processor.schema.SchemaCheck;
import dev.xmlsetup.spi.Axis;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Warns of an lpath that is also an XPath and means something else as one. An lpath that no XPath
 * could be, as with {@code ==} or {@code ^^}, shows that its author knows the difference.
 */
public final class LookalikeCheck {
  private static final String UNION = "'|' joins names here, not paths.";

  /**
   * XPath reads {@code not /a} as a path and {@code [-1]} as no position, but nobody writes them
   * so.
   */
  private static final Pattern ONLY_BY_CHANCE = Pattern.compile("\\bnot\\s+/|\\[\\s*-\\d+\\s*]");

  private final String lpath;
  private final Query query;
  private final Dialect dialect;
  private final Use use;
  private final Doubts doubts;
  private final LookalikeTests tests;

  /** What is done with the matches, which decides whether their order and number matter. */
  public enum Use {
    SETUP,
    SELECT_FIRST,
    SELECT_ALL,
    FIRST,
    ALL,
    WRITE,
    COUNT,
    EXISTS
  }

  LookalikeCheck(String lpath, Query query, Dialect dialect, Use use) {
    this.lpath = lpath;
    this.query = query;
    this.dialect = dialect;
    this.use = use;
    this.doubts = new Doubts(lpath);
    this.tests =
        new LookalikeTests(
            lpath,
            doubts,
            (path, from) ->
                path(path.steps(), path.counted() ? Use.COUNT : Use.EXISTS, from, true));
  }

  static void checkClass(SetupClass model, @Nullable SchemaCheck schema, Reporter reporter) {
    for (SetupMethod method : model.methods()) {
      for (ParsedPath path : method.paths().stream().filter(ParsedPath::isLpath).toList()) {
        new LookalikeCheck(path.text(), path.query(), model.dialect(), Use.SETUP)
            .check(
                schema == null ? PossibleElements.UNKNOWN : schema.document(),
                null,
                finding -> reporter.report(path.site(), finding));
      }
    }
    model.forEachSelect(
        (selected, origin) -> {
          ParsedPath path = selected.path();
          if (path.isLpath()) {
            new LookalikeCheck(
                    path.text(),
                    path.query(),
                    model.dialect(),
                    selected.wanted().shape().isMany() ? Use.SELECT_ALL : Use.SELECT_FIRST)
                .check(
                    schema == null ? PossibleElements.UNKNOWN : schema.possibleAt(origin),
                    origin,
                    finding -> reporter.report(path.site(), finding));
          }
        });
  }

  /**
   * For an lpath that is known to start at a document node, where only its tests and later steps
   * can mislead.
   */
  public static void checkFromDocument(
      String lpath, Use use, Dialect dialect, Consumer<Finding> findings) {
    new LookalikeCheck(lpath, dialect.parse(lpath), dialect, use)
        .check(PossibleElements.UNKNOWN, false, findings);
  }

  void check(PossibleElements from, @Nullable NodeOrigin origin, Consumer<Finding> findings) {
    // A bare name for one value has a message of its own.
    boolean startIsSettled =
        use == Use.SETUP
            || (origin != null
                && (origin.mayBeDocument()
                    || (takesFirst(use) && BareNameCheck.appliesTo(lpath, query))));
    check(from, !startIsSettled, findings);
  }

  private void check(PossibleElements from, boolean startMatters, Consumer<Finding> findings) {
    String xpath = asXPath();
    if (xpath == null) {
      return;
    }
    List<Step> steps = query.steps();
    boolean isText = query.finalizer().kind() == Finalizer.Kind.TEXT;
    if (use == Use.SETUP
        && lpath.strip().matches("\\./[^/].*")
        && steps.size() > 1
        && steps.get(1).axis() == Axis.CHILD) {
      int dot = lpath.indexOf('.');
      doubts
          .add(
              dot,
              "A setup's lpath starts at the document node, so this matches only from the root element.")
          .replace(dot, dot + 1, "");
      xpath = xpath.substring(dot + 2);
    }
    if (startMatters && lpath.strip().equals("/")) {
      doubts
          .add(0, "A lone / is this node, not the document node.")
          .replace(0, lpath.length(), ".");
    }
    PossibleElements found = path(steps, isText ? Use.ALL : use, from, startMatters);
    if (isText && !isOneChildStep(steps) && !found.holdOnlyText()) {
      int at = query.finalizer().at().offset();
      doubts
          .add(at, "text() is all the text in all the matches, not their own text nodes.")
          .replace(at, lpath.length(), use == Use.WRITE ? "concat('', '', true)" : "concat('')");
    }
    if (!doubts.isEmpty()) {
      findings.accept(finding(xpath));
    }
  }

  private Finding finding(String xpath) {
    String quoted = '"' + xpath.replace("\"", "\\\"") + '"';
    String call =
        switch (use) {
          case SETUP -> "@XmlSetup(xpath = " + quoted + ")";
          case SELECT_FIRST, SELECT_ALL -> "@Select(xpath = " + quoted + ")";
          default -> "node.xpath(" + quoted + ")";
        };
    Finding finding =
        Message.LOOKS_LIKE_XPATH.at(
            lpath, doubts.first(), doubts.reasons(), doubts.spelling().replace("\"", "\\\""), call);
    // Other unions already had a warning, whose tag suppresses these too.
    return doubts.reasons().equals(UNION) ? finding.withTag("union-of-names") : finding;
  }

  /**
   * The XPath that the lpath looks like, or null. {@code attribute(name)} is what a user of XPath
   * is told to write for {@code @name}.
   */
  private @Nullable String asXPath() {
    if (ONLY_BY_CHANCE.matcher(lpath).find()) {
      return null;
    }
    Finalizer finalizer = query.finalizer();
    String xpath =
        finalizer.kind() == Finalizer.Kind.ATTRIBUTE
                && finalizer.arguments().size() == 1
                && finalizer.arguments().get(0) instanceof Expr.Text name
            ? lpath.substring(0, finalizer.at().offset()) + "@" + name.value()
            : lpath;
    try {
      return requireNonNull(
                      new XPathParser(xpath, dialect, List.of(), warning -> {}).query().xpath())
                  .type()
              == Type.NODES
          ? xpath
          : null;
    } catch (LpathException notAnXPath) {
      return null;
    }
  }

  private PossibleElements path(
      List<Step> steps, Use use, PossibleElements from, boolean startMatters) {
    PossibleElements current = from;
    boolean fromOneNode = true;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (i == 0 && startMatters) {
        start(steps, current);
      }
      union(steps, i, use);
      PossibleElements found = current.after(step);
      boolean isLast = i == steps.size() - 1;
      if (use != Use.SETUP) {
        boolean perParentInXPath =
            !fromOneNode
                || (step.axis() == Axis.DESCENDANT
                    && before(step).endsWith("//")
                    && current.mayBeDeeperThanChild(step));
        positions(step, perParentInXPath, isLast && (takesFirst(use) || use == Use.EXISTS));
        ancestors(step, use, isLast, found);
      }
      tests.check(step.tests(), found);
      fromOneNode =
          (fromOneNode && (step.axis() == Axis.SELF || step.axis() == Axis.PARENT))
              || step.tests().stream().anyMatch(Expr.Index.class::isInstance);
      current = found;
    }
    return current;
  }

  private void start(List<Step> steps, PossibleElements from) {
    Step step = steps.get(0);
    int at = step.at().offset();
    String before = before(step);
    if (before.endsWith("//")) {
      doubts
          .add(before.length() - 2, "A leading // starts at this node, not at the document node.")
          .insert(before.length() - 2, ".");
    } else if (before.endsWith("/")) {
      if (steps.size() > 1 && step.axis() == Axis.CHILD && from.mayBeRootElement(step)) {
        doubts
            .add(
                before.length() - 1,
                "A leading / starts at this node, not at the document node; XPath writes no slash for that.")
            .insert(before.length() - 1, ".");
      }
    } else if (step.axis() == Axis.DESCENDANT
        && !spellsAxis(step)
        && from.mayBeDeeperThanChild(step)) {
      doubts
          .add(at, "A first name means descendants at any depth; a leading / means children.")
          .insert(at, "descendant::");
      enclose(step);
    }
  }

  private void union(List<Step> steps, int index, Use use) {
    Step step = steps.get(index);
    boolean isLast =
        index == steps.size() - 1
            && (use == Use.COUNT
                || use == Use.EXISTS
                || query.finalizer().kind() == Finalizer.Kind.ALL);
    boolean isFirst =
        (index == 0 || (index == 1 && steps.get(0).axis() == Axis.SELF))
            && !before(step).endsWith("//")
            && (!spellsAxis(step) || step.axis() == Axis.CHILD);
    boolean parserWarns = index > 0 && index < steps.size() - 1 && step.tests().isEmpty();
    boolean isOrdinary = isOneChildStep(steps) && use != Use.SETUP;
    boolean isAbsolute =
        use == Use.SETUP && before(step).endsWith("/") && !before(step).endsWith("//");
    if (isBareUnion(step)
        && !parserWarns
        && !isOrdinary
        && (isAbsolute || !(isFirst && isLast && step.tests().isEmpty()))) {
      doubts.add(lpath.indexOf('|', step.at().offset()), UNION);
      enclose(step);
    }
  }

  private boolean isBareUnion(Step step) {
    List<Name> names = step.names().names();
    return names.size() > 1
        && !lpath.substring(step.at().offset(), names.get(0).at().offset()).contains("(");
  }

  private void enclose(Step step) {
    List<Name> names = step.names().names();
    if (isBareUnion(step)) {
      Name last = names.get(names.size() - 1);
      doubts
          .insert(names.get(0).at().offset(), "(")
          .insert(last.at().offset() + last.toString().length(), ")");
    }
  }

  /**
   * With {@code firstIsEnough}, only the first match is used, and that is also the first under its
   * parent.
   */
  private void positions(Step step, boolean perParentInXPath, boolean firstIsEnough) {
    int test =
        IntStream.range(0, step.tests().size())
            .filter(i -> isPosition(step.tests().get(i)))
            .findFirst()
            .orElse(-1);
    boolean isBackward = step.axis() == Axis.PRECEDING || step.axis() == Axis.PRECEDING_SIBLING;
    boolean agrees =
        !perParentInXPath
            || (firstIsEnough
                && step.tests()
                    .subList(Math.max(0, test), step.tests().size())
                    .equals(List.of(new Expr.Index(1))));
    if (test >= 0 && (isBackward || !agrees)) {
      int bracket = bracketOf(step, test);
      doubts
          .add(
              bracket,
              isBackward
                  ? "On this axis, positions count from the farthest node; [-1] is the nearest."
                  : "A position counts in the whole list, not under each parent.")
          .insert(bracket, "/.");
    }
  }

  private void ancestors(Step step, Use use, boolean isLast, PossibleElements found) {
    boolean climbs = step.axis() == Axis.ANCESTOR || step.axis() == Axis.ANCESTOR_OR_SELF;
    if (!climbs
        || step.tests().stream().anyMatch(LookalikeCheck::isPosition)
        || use == Use.EXISTS) {
      return;
    }
    int at = step.at().offset();
    boolean meetsDocument = step.names().isAny() && step.tests().isEmpty() && isLast;
    if (!meetsDocument && (use == Use.COUNT || !found.mayNest())) {
      return;
    }
    String reason =
        "Ancestors come nearest first"
            + (meetsDocument ? ", with the document node last." : ", not in document order.");
    if (takesFirst(use) && isLast) {
      doubts
          .add(at, reason)
          .insert(
              query.finalizer().kind() == Finalizer.Kind.ALL
                  ? lpath.length()
                  : lpath.lastIndexOf('/', query.finalizer().at().offset()),
              "[1]");
      enclose(step);
    } else if (step.axis() == Axis.ANCESTOR) {
      int names = lpath.indexOf("::", at) + 2;
      doubts
          .add(at, reason)
          .replace(
              at,
              step.names().isAny() ? lpath.indexOf('*', names) + 1 : names,
              step.names().isAny() ? "^" : "^/self::");
    }
  }

  private static boolean takesFirst(Use use) {
    return use == Use.FIRST || use == Use.SELECT_FIRST;
  }

  private static boolean isPosition(Expr test) {
    return Analysis.any(
        test,
        part ->
            (part instanceof Expr.Index index && index.position() > 0)
                || Analysis.reaches(part, Builtin.Reach.LIST));
  }

  /** {@code /title} is ordinary lpath. */
  private boolean isOneChildStep(List<Step> steps) {
    return steps.size() == 1
        && steps.get(0).axis() == Axis.CHILD
        && before(steps.get(0)).endsWith("/");
  }

  private boolean spellsAxis(Step step) {
    return lpath.substring(step.at().offset()).matches("(?s)[a-z-]+\\s*::.*");
  }

  private String before(Step step) {
    return lpath.substring(0, step.at().offset()).stripTrailing();
  }

  /** Where one of a step's tests starts. */
  private int bracketOf(Step step, int test) {
    Matcher token =
        Pattern.compile("'[^']*'|\"[^\"]*\"|[\\[\\]]")
            .matcher(lpath)
            .region(step.at().offset(), lpath.length());
    for (int depth = 0, seen = 0; token.find(); ) {
      if (token.group().equals("[") && depth++ == 0 && seen++ == test) {
        return token.start();
      }
      depth -= token.group().equals("]") ? 1 : 0;
    }
    throw new IllegalArgumentException(lpath + " has no such test");
  }
}
