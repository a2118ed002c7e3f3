package dev.xmlsetup.processor.schema;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.spi.Axis;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where an {@code @Att} or {@code @Select} takes its value from, in the same terms for lpaths and
 * XPaths.
 *
 * @param steps the steps that lead to the elements
 * @param attribute null if their text, or the elements themselves, are taken
 * @param first how to say that the first of several is meant; null if the path has chosen already
 * @param hasFallback whether the path itself gives a value where nothing matches
 */
record ValuePath(
    List<Step> steps,
    @Nullable Name attribute,
    @Nullable String first,
    boolean hasFallback,
    Site site) {
  static ValuePath of(Argument.Attribute attribute) {
    return new ValuePath(List.of(), attribute.name(), null, false, attribute.site());
  }

  /** Null if the path works its value out, as {@code count()} does. */
  static @Nullable ValuePath of(ParsedPath path, Dialect dialect) {
    Query query = path.query();
    if (query.xpath() != null) {
      return query.xpath() instanceof Expr.Path nodes
          ? ofXPath(nodes, "(" + path.text() + ")[1]", path.site())
          : null;
    }
    Finalizer finalizer = query.finalizer();
    Name attribute = SchemaWalker.attributeOf(finalizer, dialect);
    return switch (finalizer.kind()) {
      case ALL ->
          new ValuePath(
              query.steps(),
              null,
              path.text().replaceFirst("/all\\(\\)\\s*$", "") + "/first()",
              false,
              path.site());
      case FIRST, LAST, POSITION, REVERSE, TEXT, STRIPPED ->
          new ValuePath(query.steps(), null, null, false, path.site());
      case ATTRIBUTE ->
          attribute == null
              ? null
              : new ValuePath(
                  query.steps(),
                  attribute,
                  path.text().replaceFirst("/(?=attribute\\()", "[1]/"),
                  finalizer.arguments().size() > 1,
                  path.site());
      case CHAINATTRIBUTE ->
          attribute == null
              ? null
              : new ValuePath(
                  Stream.concat(
                          query.steps().stream(),
                          Stream.of(
                              new Step(
                                  Axis.ANCESTOR_OR_SELF,
                                  NameTest.ANY,
                                  null,
                                  List.of(),
                                  finalizer.at())))
                      .toList(),
                  attribute,
                  null,
                  true,
                  path.site());
      default -> null;
    };
  }

  private static @Nullable ValuePath ofXPath(Expr.Path path, @Nullable String first, Site site) {
    List<Step> steps = path.steps();
    if (path.from() != null) {
      boolean picksOne =
          steps.size() == 1
              && steps.get(0).axis() == Axis.SELF
              && steps.get(0).tests().stream().allMatch(Expr.Index.class::isInstance);
      return picksOne && path.from() instanceof Expr.Path inner ? ofXPath(inner, null, site) : null;
    }
    Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    if (last == null || last.names().kind() == NameTest.Kind.ELEMENT) {
      return new ValuePath(steps, null, first, false, site);
    }
    Name attribute = XPathWalker.attributeOf(last);
    boolean isText = last.names().kind() == NameTest.Kind.TEXT && last.axis() == Axis.CHILD;
    return last.tests().isEmpty() && (attribute != null || isText)
        ? new ValuePath(steps.subList(0, steps.size() - 1), attribute, first, false, site)
        : null;
  }

  /** The attribute or the elements, as a message calls them. */
  String shown(Collection<Declaration> elements) {
    return attribute != null ? "@" + attribute : shownElements(elements);
  }

  static String shownElements(Collection<Declaration> elements) {
    return elements.stream()
        .map(element -> element.shown)
        .distinct()
        .limit(3)
        .collect(joining(" or "));
  }
}
