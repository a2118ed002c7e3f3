package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.internal.eval.Lpaths;
import dev.xmlsetup.internal.eval.UserFunctions;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.xinclude.XPathEngine;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.XPathParser;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Values;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Runs the XPath of an {@code xpointer()}. That comes from a document, so it may use only what
 * takes about linear time.
 */
final class PointerXPaths implements XPathEngine {
  private static final Set<Axis> IN_TESTS = EnumSet.of(Axis.SELF, Axis.CHILD, Axis.ATTRIBUTE);
  private static final Set<Axis> IN_PATHS =
      EnumSet.of(
          Axis.SELF, Axis.CHILD, Axis.ROOT, Axis.PARENT, Axis.DESCENDANT, Axis.DESCENDANT_OR_SELF);

  @Override
  public List<Integer> select(
      Tree tree, Loading loading, String xpath, Map<String, String> namespaces) {
    Dialect dialect = Dialect.ofPointer(namespaces);
    try {
      Query query = new XPathParser(xpath, dialect, List.of(), warning -> {}).query();
      query.requireNodes(xpath);
      if (!isLinear(requireNonNull(query.xpath()), IN_PATHS)) {
        throw new IllegalArgumentException(
            "a pointer may go only down and to a parent, and its tests only to children and attributes");
      }
      View view =
          new View(
              new DocumentHost.Standalone(Document.of(tree, loading)),
              new Vocabulary(new Lpaths(dialect), UserFunctions.NONE, null));
      return Values.all(view.xpath(xpath, DOCUMENT)).map(node -> node);
    } catch (LpathException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static boolean isLinear(Expr expr, Set<Axis> axes) {
    return !Analysis.any(
        expr,
        part ->
            (axes.equals(IN_TESTS)
                    && (part instanceof Expr.Current
                        || (part instanceof Expr.Call call && call.function() == Builtin.XPATH_ID)))
                || (part instanceof Expr.Path path
                    && !path.steps().stream()
                        .allMatch(
                            step ->
                                axes.contains(step.axis())
                                    && step.tests().stream()
                                        .allMatch(test -> isLinear(test, IN_TESTS)))));
  }
}
