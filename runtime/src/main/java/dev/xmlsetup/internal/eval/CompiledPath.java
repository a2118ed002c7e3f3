package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.spi.Selection;
import java.util.List;

/**
 * The compiled steps of a path. Where it can, it runs them as nested loops, which stop when they
 * have enough. Otherwise each step maps the whole list.
 */
final class CompiledPath {
  static final int ALL = Integer.MAX_VALUE;

  private final CompiledStep[] steps;
  private final boolean loops;

  CompiledPath(List<Step> source) {
    this(source, Analysis.isLoops(source));
  }

  CompiledPath(List<Step> source, boolean loops) {
    this.loops = loops;
    steps = new CompiledStep[source.size()];
    for (int i = steps.length - 1; i >= 0; i--) {
      steps[i] =
          new CompiledStep(
              source.get(i), loops && i + 1 < steps.length ? steps[i + 1] : null, loops);
    }
  }

  /** The matches, of which only the first {@code enough} are sure to be there. */
  Selection select(Evaluation run, int start, int enough) {
    if (!loops || steps.length == 0) {
      return map(run, Selection.of(run.nodes(), start));
    }
    Selection found = Selection.empty(run.nodes());
    steps[0].walk().from(run, start, found, enough);
    return found;
  }

  /** The first match, or {@code NONE}. */
  int first(Evaluation run, int start) {
    return loops && steps.length > 0
        ? steps[0].walk().from(run, start, null, 1)
        : select(run, start, 1).get(0);
  }

  int count(Evaluation run, int start) {
    int known = steps.length == 1 ? steps[0].countByIndex(run, start) : CompiledStep.UNKNOWN;
    return known != CompiledStep.UNKNOWN ? known : select(run, start, ALL).size();
  }

  /** Counts for a test of another list. Unless {@code exactly}, any number above 0 will do. */
  int countWithin(Evaluation run, int start, Selection outer, boolean exactly) {
    if (!loops) {
      return map(run, outer.from(start)).size();
    }
    return exactly ? count(run, start) : first(run, start) == NONE ? 0 : 1;
  }

  /** Takes a list through steps that were not compiled as loops. */
  Selection map(Evaluation run, Selection list) {
    for (CompiledStep step : steps) {
      step.map(run, list);
    }
    return list;
  }
}
