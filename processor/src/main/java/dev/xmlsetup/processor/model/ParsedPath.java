package dev.xmlsetup.processor.model;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.ElementNames;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path from an annotation: an lpath, an XPath, or one alternative of a pattern. The steps of a
 * pattern lead down from the document node, as a setup's lpath does, and {@code stepTexts} has each
 * as it is written.
 */
public record ParsedPath(String text, Query query, Site site, @Nullable List<String> stepTexts) {
  public ParsedPath(String text, Query query, Site site) {
    this(text, query, site, null);
  }

  public boolean isLpath() {
    return stepTexts == null && query.xpath() == null;
  }

  /** How it names elements, if it is an XPath or a pattern. */
  public ElementNames elementNames() {
    return isLpath()
        ? ElementNames.NONE
        : ElementNames.in(
            requireNonNullElse(query.xpath(), new Expr.Path(null, query.steps(), new At(0))));
  }
}
