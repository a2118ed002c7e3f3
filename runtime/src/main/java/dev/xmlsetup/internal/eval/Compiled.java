package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.spi.Selection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The compiled forms of an expression, one for each type, so that no value is boxed. {@code list}
 * is the step's list; an expression that does not {@linkplain Analysis#needsList need it} may be
 * given {@link #NO_LIST}.
 */
final class Compiled {
  static final @Nullable Selection NO_LIST = null;

  private Compiled() {}

  interface Condition {
    boolean holds(Evaluation run, int node, @Nullable Selection list);
  }

  /** An absent string is null. */
  interface Text {
    @Nullable String of(Evaluation run, int node, @Nullable Selection list);
  }

  /** An absent number is NaN. */
  interface Numeric {
    double of(Evaluation run, int node, @Nullable Selection list);
  }

  /** An XPath that gives nodes. The default methods suit an expression that cannot stop early. */
  interface NodeSet {
    /** All of them, in document order, in a list that the caller may change. */
    Selection of(Evaluation run, int node, @Nullable Selection list);

    /** The first in document order, or {@code NONE}. */
    default int first(Evaluation run, int node, @Nullable Selection list) {
      return of(run, node, list).get(0);
    }

    default boolean exists(Evaluation run, int node, @Nullable Selection list) {
      return first(run, node, list) != NONE;
    }

    default int count(Evaluation run, int node, @Nullable Selection list) {
      return of(run, node, list).size();
    }

    default List<String> texts(Evaluation run, int node, @Nullable Selection list) {
      return of(run, node, list).map(each -> DataModel.read(run.nodes(), run.tree(), each));
    }
  }

  /** A value whose type is the user's choice. */
  interface Any {
    @Nullable Object of(Evaluation run, int node, @Nullable Selection list);
  }
}
