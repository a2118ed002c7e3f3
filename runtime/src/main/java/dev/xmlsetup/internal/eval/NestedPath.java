package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Selection;
import org.jspecify.annotations.Nullable;

/** A compiled path inside a test. */
final class NestedPath {
  private final Expr.Nested source;
  private final CompiledPath path;

  NestedPath(Expr.Nested source) {
    this.source = source;
    this.path = new CompiledPath(source.shallow() ? source.steps() : source.afterClimbing());
  }

  boolean matches(Evaluation run, int node, @Nullable Selection list) {
    return source.shallow() ? path.first(run, node) != NONE : count(run, node, list) > 0;
  }

  double count(Evaluation run, int node, @Nullable Selection list) {
    if (source.shallow()) {
      return path.count(run, node);
    }
    int from = node;
    for (int i = 0; i < source.climbingSteps() && from != NONE; i++) {
      from = source.steps().get(i).axis() == Axis.ROOT ? DOCUMENT : run.tree().parent(from);
    }
    Selection outer = requireNonNull(list);
    return outer.remembered(
        source.at().offset(), from, start -> path.countWithin(run, start, outer, source.counted()));
  }
}
