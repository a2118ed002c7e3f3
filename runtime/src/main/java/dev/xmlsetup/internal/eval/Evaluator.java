package dev.xmlsetup.internal.eval;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Finalizers;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the steps and the finalizer of one lpath. */
public final class Evaluator {
  public static final int ALL = Integer.MAX_VALUE;

  private final Nodes nodes;
  private final Tests tests;

  public Evaluator(Nodes nodes, UserFunctions functions, Object[] values) {
    this.nodes = nodes;
    this.tests = new Tests(this, nodes, functions, values);
  }

  /**
   * The nodes that the finalizer gives or works on. Only the first {@code wanted} of what it gives
   * are sure to be there.
   */
  public Selection select(Query query, int start, int wanted) {
    Finalizer finalizer = query.finalizer();
    int enough =
        finalizer.kind() == Finalizer.Kind.ALL ? wanted : finalizer.needsFirstOnly() ? 1 : ALL;
    Selection list =
        query.loops()
            ? loop(query.steps(), start, enough)
            : run(query.steps(), Selection.of(nodes, start));
    return switch (finalizer.kind()) {
      case REVERSE -> list.reverse();
      case FIRST -> list.at(1);
      case LAST -> list.at(-1);
      case POSITION, NAME, TAG, INDEX ->
          list.at(finalizer.arguments().isEmpty() ? 1 : position(finalizer, 0));
      case CONCATRANGE -> list.range(position(finalizer, 0), position(finalizer, 1));
      case USER ->
          finalizer.givesNodes()
              ? Finalizers.selection(
                  nodes,
                  (List<?>) requireNonNull(user(finalizer, list), "a finalizer returned null"))
              : list;
      default -> list;
    };
  }

  /**
   * The finalizer's value for what {@link #select} gave; for one that gives nodes, the first one's
   * text.
   */
  public @Nullable String value(Finalizer finalizer, Selection list) {
    return switch (finalizer.kind()) {
      case ALL, REVERSE, FIRST, LAST, POSITION -> nodes.read(list.get(0));
      case COUNT -> String.valueOf(list.size());
      case INDEX -> String.valueOf(Finalizers.index(list));
      case MATCH -> String.valueOf(Finalizers.match(list));
      case DEPTH -> String.valueOf(Finalizers.depth(list));
      case TEXT, CONTEXT -> Finalizers.text(list);
      case UPPER -> Functions.upper(Finalizers.text(list));
      case LOWER -> Functions.lower(Finalizers.text(list));
      case STRIPPED -> Finalizers.stripped(list);
      case LETTERED -> Finalizers.lettered(list);
      case NAME -> Finalizers.name(list);
      case TAG -> Finalizers.tag(list);
      case TAGS -> Finalizers.tags(list);
      case ATTRIBUTE -> Finalizers.attribute(list, word(finalizer, 0), optionalWord(finalizer, 1));
      case CHAINATTRIBUTE ->
          Finalizers.chainAttribute(list, word(finalizer, 0), optionalWord(finalizer, 1));
      case CONCAT, CONCATRANGE ->
          Finalizers.concat(list, separator(finalizer, false), separator(finalizer, true));
      case COMMAND ->
          throw new IllegalArgumentException(
              "command() calls setups, which write. Use the lpath with Out.all().");
      case USER ->
          finalizer.givesNodes() ? nodes.read(list.get(0)) : Tests.asString(user(finalizer, list));
    };
  }

  public String word(Finalizer finalizer, int index) {
    return requireNonNullElse(optionalWord(finalizer, index), "");
  }

  public @Nullable String optionalWord(Finalizer finalizer, int index) {
    return index < finalizer.arguments().size()
        ? Tests.asString(tests.literal(finalizer.arguments().get(index)))
        : null;
  }

  /** A separator of {@code concat} or {@code concatrange}. */
  public String separator(Finalizer finalizer, boolean last) {
    return word(finalizer, finalizer.separatorIndex(last));
  }

  /**
   * Whether {@code concat} or {@code concatrange} was told to leave out the elements' own setups.
   */
  public boolean isTextOnly(Finalizer finalizer) {
    return Functions.isTrue(optionalWord(finalizer, finalizer.separatorIndex(false) + 2));
  }

  Selection run(List<Step> steps, Selection list) {
    for (Step step : steps) {
      list.step(step.axis(), node -> tests.passes(step.names(), node), step.enough());
      for (Expr test : step.allTests()) {
        if (test instanceof Expr.Index index) {
          list.at(index.position());
        } else if (test instanceof Expr.Bound && tests.literal(test) instanceof Double position) {
          list.at(position(position));
        } else {
          list.keep(node -> tests.truth(test, node, list));
        }
      }
    }
    return list;
  }

  Selection loop(List<Step> steps, int start, int enough) {
    Selection found = Selection.empty(nodes);
    loop(steps, 0, start, found, enough);
    return found;
  }

  private void loop(List<Step> steps, int index, int from, Selection found, int enough) {
    if (index == steps.size()) {
      found.add(from);
      return;
    }
    Step step = steps.get(index);
    for (int node = first(step.axis(), from);
        node != Nodes.NONE;
        node = next(step.axis(), node, from)) {
      if (tests.passes(step, node, found)) {
        loop(steps, index + 1, node, found, enough);
        if (found.size() >= enough) {
          return;
        }
      }
    }
  }

  int first(Axis axis, int from) {
    return switch (axis) {
      case SELF -> from;
      case ROOT -> Nodes.DOCUMENT;
      case PARENT -> nodes.parent(from);
      case CHILD -> nodes.firstChild(from);
      default -> next(axis, from, from);
    };
  }

  private int next(Axis axis, int node, int from) {
    return switch (axis) {
      case CHILD, FOLLOWING_SIBLING -> nodes.next(node);
      case DESCENDANT -> nodes.nextBelow(node, from);
      case ANCESTOR -> nodes.parent(node);
      case REVERSE_SIBLING -> nodes.previous(node);
      default -> Nodes.NONE;
    };
  }

  private @Nullable Object user(Finalizer finalizer, Selection list) {
    return tests.callUser(
        "/",
        finalizer.signature(),
        Finalizers.handles(list),
        finalizer.arguments(),
        Nodes.NONE,
        list);
  }

  private int position(Finalizer finalizer, int index) {
    return position(Functions.number(optionalWord(finalizer, index)));
  }

  private static int position(double number) {
    if (number == 0) {
      throw new IllegalArgumentException("positions start at 1, and a bound value is 0");
    }
    return Values.wholeInt(number);
  }
}
