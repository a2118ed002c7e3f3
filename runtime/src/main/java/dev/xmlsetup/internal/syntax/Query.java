package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.LpathException;
import java.util.List;

/**
 * A whole lpath. {@code boundValues} is the highest {@code $n} in it, and {@code loops} is {@link
 * Analysis#isLoops}.
 */
public record Query(List<Step> steps, Finalizer finalizer, int boundValues, boolean loops) {
  Query(List<Step> steps, Finalizer finalizer, int boundValues) {
    this(steps, finalizer, boundValues, Analysis.isLoops(steps));
  }

  /** The mistake of passing another number of values than the lpath uses. */
  public LpathException wrongValues(String lpath, int given) {
    return new LpathException(
        "bound-values",
        "This lpath takes "
            + boundValues
            + " bound value(s) and is given "
            + given
            + ". Pass one value for each of $1, $2 and so on.",
        lpath,
        Math.max(0, lpath.lastIndexOf("$" + boundValues)) + 1);
  }
}
