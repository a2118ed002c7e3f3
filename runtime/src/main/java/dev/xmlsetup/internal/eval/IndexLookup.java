package dev.xmlsetup.internal.eval;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.tree.Candidates;
import dev.xmlsetup.internal.tree.Grouping;
import dev.xmlsetup.internal.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds in a tree's indexes the nodes that may pass a step: those with its names, or those with the
 * attribute value that it asks for. The step still tests each.
 */
final class IndexLookup {
  /** Testing so few nodes is cheaper than indexing an attribute. */
  private static final int FEW = 32;

  private final List<String> locals;
  private final @Nullable ValueTest valueTest;

  /** A test such as {@code @key==$1} that every match must pass. */
  private record ValueTest(Name attribute, Expr value) {}

  private interface Range {
    Candidates of(Grouping grouping, List<?> keys);
  }

  IndexLookup(NameFilter names, List<Expr> conditions) {
    this.locals = names.locals();
    this.valueTest = valueTest(conditions);
  }

  boolean narrows() {
    return valueTest != null || !locals.isEmpty();
  }

  boolean pays(Tree tree) {
    return narrows() && tree.indexes().areWorthMaking();
  }

  Candidates below(Evaluation run, int root, int first) {
    Tree tree = run.tree();
    return fewest(run, (grouping, keys) -> tree.indexes().below(tree, root, first, grouping, keys));
  }

  Candidates siblings(Evaluation run, int first, boolean backward) {
    Tree tree = run.tree();
    return fewest(
        run, (grouping, keys) -> tree.indexes().siblings(tree, first, backward, grouping, keys));
  }

  private Candidates fewest(Evaluation run, Range range) {
    Candidates named = locals.isEmpty() ? null : range.of(Grouping.ByName.LOCAL_NAME, locals);
    if (valueTest == null || (named != null && named.count() <= FEW)) {
      return requireNonNull(named);
    }
    Object wanted = constant(run, valueTest.value);
    Object key =
        wanted instanceof Double number ? Grouping.ByAttribute.keyOf(number) : wanted.toString();
    Grouping grouping =
        new Grouping.ByAttribute(
            valueTest.attribute.uri(),
            ValueCompiler.lookupName(valueTest.attribute),
            wanted instanceof Double);
    Candidates valued = range.of(grouping, key == null ? List.of() : List.of(key));
    return named != null && named.count() < valued.count() ? named : valued;
  }

  private static Object constant(Evaluation run, Expr value) {
    if (value instanceof Expr.Bound bound) {
      return run.bound(bound.number());
    }
    return value instanceof Expr.Text text ? text.value() : ((Expr.Numeral) value).value();
  }

  /** A bound value is preferred, as it is more likely a key than a constant is. */
  private static @Nullable ValueTest valueTest(List<Expr> conditions) {
    ValueTest best = null;
    for (Expr condition : conditions) {
      if (ConditionCompiler.hasEffect(condition)) {
        break;
      }
      if (condition instanceof Expr.Binary binary && binary.operator() == Expr.Operator.EQUAL) {
        ValueTest found = valueTest(binary.left(), binary.right());
        found = found != null ? found : valueTest(binary.right(), binary.left());
        if (found != null && (best == null || !(best.value instanceof Expr.Bound))) {
          best = found;
        }
      }
    }
    return best;
  }

  private static @Nullable ValueTest valueTest(Expr one, Expr other) {
    boolean isConstant =
        other instanceof Expr.Bound || other instanceof Expr.Text || other instanceof Expr.Numeral;
    return isConstant && one instanceof Expr.Attribute attribute
        ? new ValueTest(attribute.name(), other)
        : null;
  }
}
