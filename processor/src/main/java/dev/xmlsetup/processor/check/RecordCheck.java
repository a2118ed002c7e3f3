package dev.xmlsetup.processor.check;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.LpathPrinter;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Combinator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Refuses the paths that would surely need more than one record. What it cannot tell, the runtime
 * refuses.
 */
final class RecordCheck {
  /** A level counts down from the record, which is 0. */
  private static final int ABOVE = -1;

  private static final int UNKNOWN = Integer.MIN_VALUE;
  private static final int INSIDE = Integer.MAX_VALUE;

  private final SetupClass model;
  private final String record;
  private final List<String> names;

  RecordCheck(SetupClass model) {
    this.model = model;
    this.record = model.settings().record();
    this.names = List.of(record.split("\\|", -1));
  }

  /** An lpath under check, and where its findings go. */
  private record Subject(String lpath, Consumer<Finding> findings) {}

  void checkClass(Reporter reporter) {
    for (SetupClass member : record.isEmpty() ? List.<SetupClass>of() : model.family()) {
      Function<ParsedPath, Subject> subject =
          path ->
              new Subject(
                  path.text(),
                  finding ->
                      reporter.report(
                          member.equals(model) ? path.site() : model.site("record"), finding));
      for (SetupMethod method : member.methods()) {
        Set<Integer> levels =
            new TreeSet<>(
                method.paths().isEmpty() ? Set.of(method.prepares() ? ABOVE : UNKNOWN) : Set.of());
        method.paths().forEach(path -> levels.add(binding(path.query(), subject.apply(path))));
        for (Argument argument : method.arguments()) {
          if (argument instanceof Argument.Selected selected) {
            levels.forEach(level -> select(selected, level, subject.apply(selected.path())));
          }
        }
      }
    }
  }

  /** {@code mayWrite} says that the call may be {@code Out.all} or {@code Out.flush}. */
  void checkInBody(String lpath, Query query, boolean mayWrite, Consumer<Finding> findings) {
    List<String> tags = names.stream().map(name -> name.substring(name.indexOf(':') + 1)).toList();
    if (!record.isEmpty() && !(mayWrite && query.selectsOnlyRecords(tags))) {
      reach(query, UNKNOWN, new Subject(lpath, findings));
    }
  }

  /** Returns the level of what a setup's lpath selects. */
  private int binding(Query query, Subject subject) {
    List<Step> steps = query.steps();
    int recordStep =
        IntStream.range(0, steps.size())
            .filter(i -> namesRecord(steps.get(i)))
            .findFirst()
            .orElse(-1);
    int level = ABOVE;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      boolean isRoot = i == 0 && step.axis() == Axis.CHILD;
      if (!Analysis.isDownward(step.axis()) && !(steps.size() == 1 && step.axis() == Axis.ROOT)) {
        refuse(step, "a search of the whole document", subject);
      } else if ((!step.perNode()
              && Analysis.anyTest(
                  List.of(step),
                  expr -> expr instanceof Expr.Index || Analysis.reaches(expr, Builtin.Reach.LIST)))
          || (i == steps.size() - 1 && query.finalizer().kind() != Finalizer.Kind.ALL)) {
        refuse(step, "its place among all the matches in the document", subject);
      }
      boolean stays = step.axis() == Axis.SELF || step.axis() == Axis.ROOT;
      level =
          i == recordStep
              ? 0
              : i < recordStep || isRoot ? ABOVE : stays ? level : below(level, step);
      if (step.perNode()
          && (level == 0 || level == ABOVE)
          && !isRoot
          && step.tests().stream().anyMatch(Analysis::needsList)) {
        refuse(step, "its siblings", subject);
      }
      tests(step, level, subject);
    }
    return level;
  }

  /** Returns the level of what a path selects. */
  private int reach(Query query, int from, Subject subject) {
    return query.xpath() != null
        ? xpath(query.xpath(), from, subject)
        : walk(query.steps(), from, subject);
  }

  private void select(Argument.Selected selected, int from, Subject subject) {
    Query query = selected.path().query();
    boolean readsText =
        selected.wanted().scalar() != null
            && (query.finalizer().givesNodes() || query.finalizer().kind() == Finalizer.Kind.TEXT);
    if (reach(query, from, subject) == ABOVE && readsText) {
      At place =
          query.steps().isEmpty() ? new At(0) : query.steps().get(query.steps().size() - 1).at();
      subject.findings.accept(
          Message.BEYOND_RECORD.at(
              subject.lpath,
              place,
              subject.lpath.substring(place.offset()),
              "the text of an ancestor",
              record));
    }
  }

  private int walk(List<Step> steps, int from, Subject subject) {
    int level = from;
    for (Step step : steps) {
      String need =
          switch (step.axis()) {
            case FOLLOWING, PRECEDING -> "the rest of the document";
            case FOLLOWING_SIBLING, PRECEDING_SIBLING, REVERSE_SIBLING ->
                level == 0 || level == ABOVE || (level == UNKNOWN && namesRecord(step))
                    ? "the other records"
                    : null;
            case CHILD, DESCENDANT, DESCENDANT_OR_SELF ->
                level == ABOVE
                        || (level == UNKNOWN
                            && namesRecord(step)
                            && step.axis() != Axis.DESCENDANT_OR_SELF)
                    ? "the content of an ancestor"
                    : null;
            default -> null;
          };
      if (need != null) {
        refuse(step, need, subject);
        return UNKNOWN;
      }
      level = after(level, step);
      tests(step, level, subject);
    }
    return level;
  }

  private int after(int level, Step step) {
    return switch (step.axis()) {
      case ROOT -> ABOVE;
      case CHILD, DESCENDANT -> below(level, step);
      case PARENT, ANCESTOR, ANCESTOR_OR_SELF -> {
        if (namesRecord(step) || level == UNKNOWN || level == INSIDE) {
          yield namesRecord(step) ? 0 : UNKNOWN;
        }
        yield step.axis() == Axis.PARENT || (step.axis() == Axis.ANCESTOR && level <= 0)
            ? Math.max(ABOVE, level - 1)
            : UNKNOWN;
      }
      case DESCENDANT_OR_SELF -> UNKNOWN;
      case ATTRIBUTE -> UNKNOWN;
      default -> level;
    };
  }

  private static int below(int level, Step step) {
    return level < 0 ? UNKNOWN : level == INSIDE || step.axis() != Axis.CHILD ? INSIDE : level + 1;
  }

  private void tests(Step step, int level, Subject subject) {
    for (Expr test : step.allTests()) {
      if ((level == 0 || level == ABOVE) && Analysis.any(test, RecordCheck::needsSiblings)) {
        refuse(step, "its siblings", subject);
      }
      if (level == ABOVE
          && Analysis.any(test, expr -> Analysis.reaches(expr, Builtin.Reach.CONTENT))) {
        refuse(step, "the content of an ancestor", subject);
      }
      nested(test, level, subject);
    }
  }

  private void nested(Expr expr, int level, Subject subject) {
    if (expr instanceof Expr.Nested path) {
      walk(path.steps(), level, subject);
    }
    if (expr.type() == Type.NODES || expr instanceof Expr.OfFirst) {
      xpath(expr, level, subject);
    } else {
      expr.operands().forEach(operand -> nested(operand, level, subject));
    }
  }

  /** Returns the level of the nodes that a part of an XPath gives. */
  private int xpath(Expr expr, int level, Subject subject) {
    if (expr instanceof Expr.Path path) {
      return walk(
          path.steps(), path.from() == null ? level : xpath(path.from(), level, subject), subject);
    }
    if (expr instanceof Expr.Call call && call.function() == Builtin.XPATH_ID) {
      subject.findings.accept(
          Message.BEYOND_RECORD.at(
              subject.lpath, call.at(), "id()", "a search of the whole document", record));
    }
    if (expr instanceof Expr.OfFirst first
        && first.nodes() instanceof Expr.Path path
        && !path.steps().isEmpty()) {
      if (xpath(path, level, subject) == ABOVE
          && Analysis.reaches(first.value(), Builtin.Reach.CONTENT)) {
        refuse(path.steps().get(path.steps().size() - 1), "the text of an ancestor", subject);
      }
    } else {
      expr.operands().forEach(operand -> xpath(operand, level, subject));
    }
    return UNKNOWN;
  }

  private static boolean needsSiblings(Expr expr) {
    return Analysis.reaches(expr, Builtin.Reach.SIBLINGS)
        || Analysis.reaches(expr, Builtin.Reach.LISTED_SIBLINGS)
        || (expr instanceof Expr.Call call
            && (call.function() == Builtin.NAME || call.function() == Builtin.TAG)
            && !call.operands().isEmpty())
        || (expr instanceof Expr.Related related
            && (related.combinator() == Combinator.PREVIOUS
                || related.combinator() == Combinator.EARLIER));
  }

  private boolean namesRecord(Step step) {
    return !step.names().negated()
        && step.names().names().stream().anyMatch(name -> names.contains(name.toString()));
  }

  private void refuse(Step step, String need, Subject subject) {
    subject.findings.accept(
        Message.BEYOND_RECORD.at(subject.lpath, step.at(), LpathPrinter.step(step), need, record));
  }
}
