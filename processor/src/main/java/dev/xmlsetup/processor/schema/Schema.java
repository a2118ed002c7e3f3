package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.spi.Axis;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What may stand in what. Order is left out, so it allows at least all that the real schema does.
 */
public final class Schema {
  final Declaration document = Declaration.element("", "", "the document node");

  /** Stands for anything inside a wildcard, and for elements that preparing brings in. */
  final Declaration anything = Declaration.wildcard(uri -> true, Declaration.Processing.SKIP);

  /** Stands for a node that is not known, which may be any of the schema's. */
  final Declaration anywhere = Declaration.element("", "", "any element");

  /**
   * Stands among the declarations that a node can have if the node may also be the content of a
   * wildcard. The path is then still checked by those declarations, but it could be right whatever
   * they say.
   */
  final Declaration doubt = Declaration.element("", "", "the content of a wildcard");

  final List<Declaration> elements;
  final Set<Declaration> wildcards = new LinkedHashSet<>();
  final boolean hasWildcards;
  private final Set<Declaration> wildcardHolders = new LinkedHashSet<>();

  Schema(Collection<Declaration> elements, Collection<Declaration> roots) {
    this.elements = List.copyOf(elements);
    document.children.addAll(roots);
    document.content = ContentModel.choice(roots.stream().map(ContentModel::of).toList());
    roots.forEach(root -> root.parents.add(document));
    for (Declaration element : elements) {
      element.children.forEach(child -> child.parents.add(element));
      if (element.children.stream().anyMatch(Declaration::isWildcard)) {
        wildcardHolders.add(element);
        element.children.stream().filter(Declaration::isWildcard).forEach(wildcards::add);
      }
    }
    this.hasWildcards = !wildcardHolders.isEmpty();
  }

  /** All that may lie on an axis from any of the declarations. */
  Set<Declaration> along(Axis axis, Set<Declaration> from) {
    if (from.contains(doubt) && axis != Axis.ROOT) {
      Set<Declaration> others = new LinkedHashSet<>(from);
      others.remove(doubt);
      return union(along(axis, others), Set.of(doubt));
    }
    if (from.contains(anywhere) && axis != Axis.ROOT) {
      // Any element may lie there. A wildcard does only if it is among the others.
      Set<Declaration> others = new LinkedHashSet<>(from);
      others.remove(anywhere);
      return union(union(along(axis, others), new LinkedHashSet<>(elements)), Set.of(anywhere));
    }
    return switch (axis) {
      // An attribute is checked on its element.
      case SELF, ATTRIBUTE -> from;
      case ROOT -> Set.of(document);
      case CHILD -> reach(from, this::children, false);
      case PARENT -> reach(from, this::parents, false);
      case DESCENDANT -> reach(from, this::children, true);
      case ANCESTOR ->
          union(
              reach(from, this::parents, true),
              union(wildcardHolders, reach(wildcardHolders, this::parents, true)));
      case DESCENDANT_OR_SELF -> union(from, along(Axis.DESCENDANT, from));
      case ANCESTOR_OR_SELF -> union(from, along(Axis.ANCESTOR, from));
      case FOLLOWING_SIBLING, PRECEDING_SIBLING, REVERSE_SIBLING -> {
        Set<Declaration> parents = new LinkedHashSet<>(along(Axis.PARENT, from));
        // The root element has no siblings.
        parents.remove(document);
        yield along(Axis.CHILD, parents);
      }
      case FOLLOWING, PRECEDING -> along(Axis.DESCENDANT, Set.of(document));
    };
  }

  static Set<Declaration> union(Set<Declaration> some, Set<Declaration> more) {
    Set<Declaration> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return all;
  }

  private Collection<Declaration> children(Declaration of) {
    return of.isWildcard() ? List.of(anything) : of.children;
  }

  private Collection<Declaration> parents(Declaration of) {
    if (of.equals(anything)) {
      return List.of(anything, document);
    }
    // A wildcard admits the schema's own global elements too.
    return isGlobal(of) ? union(of.parents, holdersAdmitting(of)) : of.parents;
  }

  boolean isGlobal(Declaration element) {
    return element.parents.contains(document);
  }

  /** The elements whose wildcard admits one of this name. */
  Set<Declaration> holdersAdmitting(Declaration element) {
    return wildcards.stream()
        .filter(
            wildcard -> requireNonNull(wildcard.admits).test(requireNonNullElse(element.uri, "")))
        .flatMap(wildcard -> wildcard.parents.stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Set<Declaration> reach(
      Set<Declaration> from,
      Function<Declaration, Collection<Declaration>> step,
      boolean repeatedly) {
    Set<Declaration> found = new LinkedHashSet<>();
    Deque<Declaration> open = new ArrayDeque<>(from);
    while (!open.isEmpty()) {
      for (Declaration next : step.apply(open.pop())) {
        if (found.add(next) && repeatedly && !from.contains(next)) {
          open.add(next);
        }
      }
    }
    return found;
  }
}
