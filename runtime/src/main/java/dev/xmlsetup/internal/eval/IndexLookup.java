package dev.xmlsetup.internal.eval;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Type;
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
  private record ValueTest(Name attribute, Compiled.Any value, boolean isLiteral) {}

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

  Candidates before(Evaluation run, int last) {
    Tree tree = run.tree();
    return fewest(run, (grouping, keys) -> tree.indexes().before(tree, last, grouping, keys));
  }

  private Candidates fewest(Evaluation run, Range range) {
    Candidates named = locals.isEmpty() ? null : range.of(Grouping.ByName.LOCAL_NAME, locals);
    if (valueTest == null || (named != null && named.count() <= FEW)) {
      return requireNonNull(named);
    }
    Object wanted = requireNonNull(valueTest.value.of(run, run.current(), Compiled.NO_LIST));
    if (wanted instanceof Comparands many && many.texts().size() > FEW) {
      return named != null
          ? named
          : range.of(Grouping.ByName.ANY_ELEMENT, List.of(Grouping.ByName.ANY_ELEMENT));
    }
    Grouping grouping =
        new Grouping.ByAttribute(
            valueTest.attribute.uri(),
            ValueCompiler.lookupName(valueTest.attribute),
            wanted instanceof Double);
    Candidates valued = range.of(grouping, keysOf(wanted));
    return named != null && named.count() < valued.count() ? named : valued;
  }

  private static List<?> keysOf(Object wanted) {
    if (wanted instanceof Comparands many) {
      return List.copyOf(many.texts());
    }
    Object key =
        wanted instanceof Double number ? Grouping.ByAttribute.keyOf(number) : wanted.toString();
    return key == null ? List.of() : List.of(key);
  }

  /**
   * A value that varies from run to run is preferred, as it is more likely a key than a literal is.
   */
  private static @Nullable ValueTest valueTest(List<Expr> conditions) {
    ValueTest best = null;
    for (Expr condition : conditions) {
      if (ConditionCompiler.hasEffect(condition)) {
        break;
      }
      boolean isEquality =
          (condition instanceof Expr.Binary binary && binary.operator() == Expr.Operator.EQUAL)
              || (condition instanceof Expr.AnyPair pair && pair.operator() == Expr.Operator.EQUAL);
      if (isEquality) {
        List<Expr> sides = condition.operands();
        ValueTest found = valueTest(sides.get(0), sides.get(1));
        found = found != null ? found : valueTest(sides.get(1), sides.get(0));
        best = found != null && (best == null || best.isLiteral) ? found : best;
      }
    }
    return best;
  }

  private static @Nullable ValueTest valueTest(Expr one, Expr other) {
    // The index reads numbers as an lpath does, which takes in all that XPath reads as one.
    boolean asNumber = one instanceof Expr.Call call && call.function() == Builtin.XPATH_NUMBER;
    // In an lpath, a function may give an absent string, which equals every absent attribute.
    boolean mayBeAbsent =
        other instanceof Expr.Call call
            && call.type() == Type.STRING
            && !call.function().isOfXPath();
    if (!((asNumber ? one.operands().get(0) : one) instanceof Expr.Attribute attribute)
        || mayBeAbsent
        || !Analysis.isInvariant(other)) {
      return null;
    }
    return new ValueTest(
        attribute.name(),
        other.type() == Type.NODES ? Comparands.compile(other) : ValueCompiler.any(other),
        other instanceof Expr.Text || other instanceof Expr.Numeral);
  }
}
