package dev.xmlsetup.internal.node;

import dev.xmlsetup.internal.eval.Evaluator;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.Values;

/** What an lpath from a method body selected, with the means to finalize it. */
public record Answer(Finalizer finalizer, Selection list, Evaluator evaluator) {
  /** Only the first {@code wanted} nodes are sure to be selected. */
  public static Answer of(
      Node start, String lpath, Object[] values, int wanted, boolean nodesOnly) {
    Scope scope = start.view().scope;
    Query query = scope.dialect().parse(lpath);
    if (query.boundValues() != values.length) {
      throw query.wrongValues(lpath, values.length);
    }
    if (nodesOnly && !query.finalizer().givesNodes()) {
      throw query.finalizer().givesNoNodes(lpath);
    }
    Evaluator evaluator = new Evaluator(start.view(), scope.functions(), values);
    return new Answer(query.finalizer(), evaluator.select(query, start.id, wanted), evaluator);
  }

  public String value() {
    return Values.or(evaluator.value(finalizer, list), "");
  }
}
