package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.spi.Axis;
import java.util.List;

/** A whole lpath. {@code boundValues} is the highest {@code $n} in it. */
public record Query(List<Step> steps, Finalizer finalizer, int boundValues) {
  /**
   * Whether this is {@code /record} or {@code record} and no more, so that each match can be
   * written as soon as it has been read.
   */
  public boolean selectsOnlyRecords(List<String> recordTags) {
    if (steps.size() != 1 || finalizer.kind() != Finalizer.Kind.ALL) {
      return false;
    }
    Step step = steps.get(0);
    return (step.axis() == Axis.CHILD || step.axis() == Axis.DESCENDANT)
        && step.allTests().isEmpty()
        && !step.names().negated()
        && !step.names().names().isEmpty()
        && step.names().names().stream()
            .allMatch(name -> name.local() != null && recordTags.contains(name.local()));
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
