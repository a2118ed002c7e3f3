package dev.xmlsetup.internal.eval;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.spi.Selection;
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

  /** A value whose type is the user's choice. */
  interface Any {
    @Nullable Object of(Evaluation run, int node, @Nullable Selection list);
  }
}
