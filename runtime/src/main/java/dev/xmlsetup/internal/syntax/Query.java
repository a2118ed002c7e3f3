package dev.xmlsetup.internal.syntax;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.spi.Axis;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A whole lpath or, if {@code xpath} is not null, a whole XPath, which has no steps or finalizer
 * beside that. {@code boundValues} is the highest {@code $n} in it.
 */
public record Query(List<Step> steps, Finalizer finalizer, int boundValues, @Nullable Expr xpath) {
  public Query(List<Step> steps, Finalizer finalizer, int boundValues) {
    this(steps, finalizer, boundValues, null);
  }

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

  /** The error for passing another number of values than the lpath uses. */
  public LpathException wrongValues(String lpath, int given) {
    return new LpathException(
        "bound-values",
        (xpath == null ? "This lpath takes " : "This XPath takes ")
            + boundValues
            + " bound value(s) and is given "
            + given
            + ". Pass one value for each of $1, $2 and so on.",
        lpath,
        Math.max(0, lpath.lastIndexOf("$" + boundValues)) + 1);
  }

  /** Fails unless the result is a list of {@code XmlNode}s. */
  public void requireNodes(String text) {
    if (xpath == null) {
      if (!finalizer.givesNodes()) {
        throw finalizer.givesNoNodes(text);
      }
    } else if (xpath.type() != Type.NODES && xpath.type() != Type.BOUND) {
      throw new LpathException(
          "type-mismatch",
          "This XPath gives a "
              + xpath.type().name().toLowerCase(Locale.ROOT)
              + ", and nodes are needed here. Read it with text(), number() or isTrue(), or into a single value with @Select.",
          text,
          1);
    } else if (Analysis.attributeStep(xpath) != null) {
      throw givesAttributes(text, requireNonNull(Analysis.attributeStep(xpath)).at());
    }
  }

  /** The error for asking for attributes as nodes. */
  public static LpathException givesAttributes(String text, At at) {
    return new LpathException(
        "type-mismatch",
        "This XPath selects attributes, which are no XmlNodes. Read them with text() or texts(), or select their elements, as in *[@name].",
        text,
        at.offset() + 1);
  }
}
