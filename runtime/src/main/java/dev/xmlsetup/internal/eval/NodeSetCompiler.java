package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.eval.Compiled.NodeSet;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.spi.Selection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles the parts of an XPath that give nodes. */
final class NodeSetCompiler {
  private NodeSetCompiler() {}

  static NodeSet nodes(Expr expr) {
    if (expr instanceof Expr.Path path) {
      return path.from() == null || path.from() instanceof Expr.Current
          ? new FromOneNode(path)
          : fromNodes(requireNonNull(path.from()), path.steps());
    }
    if (expr instanceof Expr.Current) {
      return new FromOneNode(new Expr.Path(expr, List.of(), new At(0)));
    }
    if (expr instanceof Expr.Bound bound) {
      return new OfBound(bound.number());
    }
    if (expr instanceof Expr.Union union) {
      return new OfUnion(union.operands().stream().map(NodeSetCompiler::nodes).toList());
    }
    return byId(((Expr.Call) expr).operands().get(0));
  }

  private static NodeSet fromNodes(Expr from, List<Step> steps) {
    NodeSet start = nodes(from);
    CompiledPath path = new CompiledPath(steps, false);
    boolean firstIsEnough =
        !steps.isEmpty() && !steps.get(0).perNode() && steps.get(0).enough() == 1;
    return (run, node, list) ->
        path.map(
            run,
            firstIsEnough
                ? Selection.of(run.nodes(), start.first(run, node, list))
                : start.of(run, node, list));
  }

  private static NodeSet byId(Expr ids) {
    Compiled.Any texts = Comparands.compile(ids);
    return (run, node, list) -> {
      Selection found = Selection.empty(run.nodes());
      for (String text : ((Comparands) requireNonNull(texts.of(run, node, list))).texts()) {
        for (String id : XmlNames.words(text)) {
          int element = run.tree().indexes().byDeclaredId(run.tree(), id);
          if (element != NONE) {
            found.add(element);
          }
        }
      }
      return DataModel.inDocumentOrder(run.tree(), found);
    };
  }

  /** A path from the node under test, or from {@code current()}. */
  private static final class FromOneNode implements NodeSet {
    private final CompiledPath path;
    private final boolean fromCurrent;
    private final boolean isInOrder;

    FromOneNode(Expr.Path source) {
      path = new CompiledPath(source.steps());
      fromCurrent = source.from() != null;
      isInOrder =
          !Analysis.isLoops(source.steps()) || Analysis.loopsInDocumentOrder(source.steps());
    }

    @Override
    public Selection of(Evaluation run, int node, @Nullable Selection list) {
      Selection found = path.select(run, start(run, node), CompiledPath.ALL);
      return isInOrder ? found : DataModel.inDocumentOrder(run.tree(), found);
    }

    @Override
    public int first(Evaluation run, int node, @Nullable Selection list) {
      return isInOrder ? path.first(run, start(run, node)) : of(run, node, list).get(0);
    }

    @Override
    public boolean exists(Evaluation run, int node, @Nullable Selection list) {
      return path.first(run, start(run, node)) != NONE;
    }

    @Override
    public int count(Evaluation run, int node, @Nullable Selection list) {
      return path.count(run, start(run, node));
    }

    private int start(Evaluation run, int node) {
      return DataModel.whole(run.tree(), fromCurrent ? run.current() : node);
    }
  }

  private record OfBound(int number) implements NodeSet {
    @Override
    public Selection of(Evaluation run, int node, @Nullable Selection list) {
      return DataModel.inDocumentOrder(run.tree(), run.boundNodes(number).in(run.nodes()));
    }

    @Override
    public List<String> texts(Evaluation run, int node, @Nullable Selection list) {
      return run.boundNodes(number).texts();
    }
  }

  private record OfUnion(List<NodeSet> parts) implements NodeSet {
    @Override
    public Selection of(Evaluation run, int node, @Nullable Selection list) {
      Selection all = Selection.empty(run.nodes());
      for (NodeSet part : parts) {
        for (int each : part.of(run, node, list).takeAll()) {
          all.add(each);
        }
      }
      return DataModel.inDocumentOrder(run.tree(), all);
    }

    @Override
    public int first(Evaluation run, int node, @Nullable Selection list) {
      int first = NONE;
      for (NodeSet part : parts) {
        int its = part.first(run, node, list);
        first =
            first == NONE || (its != NONE && DataModel.compare(run.tree(), its, first) < 0)
                ? its
                : first;
      }
      return first;
    }

    @Override
    public boolean exists(Evaluation run, int node, @Nullable Selection list) {
      return parts.stream().anyMatch(part -> part.exists(run, node, list));
    }
  }
}
