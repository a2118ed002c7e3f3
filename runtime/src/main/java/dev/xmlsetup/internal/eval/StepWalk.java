package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Candidates;
import dev.xmlsetup.internal.tree.Descendants;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Selection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks one axis from one node, and passes each match on to the next step's walk or to the result.
 * When a walk turns out to be long, an index takes over for the rest of it.
 *
 * <p>The methods that walk return the match at which there were enough, or {@code NONE}. Without a
 * list to fill, the first match is enough.
 */
final class StepWalk {
  private static final int MOST_WALKED_SIBLINGS = 64;

  private final Axis axis;
  private final NameFilter names;
  private final Compiled.@Nullable Condition tests;
  private final IndexLookup lookup;
  private final boolean hasEffect;
  private final boolean isOfXPath;

  /** If the first test asks for an attribute, as {@code [@id]} does, its name's bit. Else 0. */
  private final long attributeBit;

  private final @Nullable StepWalk next;

  StepWalk(Step step, NameFilter names, List<Expr> conditions, @Nullable StepWalk next) {
    this.axis = step.axis();
    this.isOfXPath = step.perNode();
    this.names = names;
    this.tests = conditions.isEmpty() ? null : ConditionCompiler.allOf(conditions);
    this.lookup = new IndexLookup(names, conditions);
    this.hasEffect =
        !conditions.isEmpty() && conditions.stream().anyMatch(ConditionCompiler::hasEffect);
    this.attributeBit =
        !conditions.isEmpty() && conditions.get(0) instanceof Expr.Attribute attribute
            ? Attributes.bitOf(ValueCompiler.lookupName(attribute.name()))
            : 0;
    this.next = next;
  }

  /** An lpath leaves the other axes to {@link Selection#step}. */
  static boolean goesAlong(Axis axis) {
    return axis != Axis.PRECEDING && axis != Axis.PRECEDING_SIBLING && axis != Axis.FOLLOWING;
  }

  boolean passes(Evaluation run, int node) {
    return names.passes(run.tree(), node)
        && (tests == null || tests.holds(run, node, Compiled.NO_LIST));
  }

  int from(Evaluation run, int start, @Nullable Selection found, int enough) {
    Tree tree = run.tree();
    if (DataModel.isAttribute(start)) {
      return fromAttribute(run, start, found, enough);
    }
    return switch (axis) {
      case SELF -> visitStart(run, start, found, enough);
      case ROOT -> visit(run, DOCUMENT, found, enough);
      case PARENT -> visit(run, tree.parent(start), found, enough);
      case ANCESTOR -> upward(run, tree.parent(start), found, enough);
      case CHILD -> siblings(run, tree.firstChild(start), found, enough);
      case FOLLOWING_SIBLING -> siblings(run, tree.nextSibling(start), found, enough);
      case REVERSE_SIBLING -> siblings(run, tree.previousSibling(start), found, enough);
      case DESCENDANT -> descendants(run, start, found, enough);
      case ANCESTOR_OR_SELF -> {
        int last = visitStart(run, start, found, enough);
        yield last != NONE ? last : upward(run, tree.parent(start), found, enough);
      }
      case DESCENDANT_OR_SELF -> {
        // As in ConTeXt, an lpath's descendant-or-self leaves the document node out.
        int last = start == DOCUMENT && !isOfXPath ? NONE : visitStart(run, start, found, enough);
        yield last != NONE ? last : descendants(run, start, found, enough);
      }
      case ATTRIBUTE -> attributes(run, start, found, enough);
      case FOLLOWING -> following(run, tree.skipBelow(start, DOCUMENT), found, enough);
      case PRECEDING -> preceding(run, start, found, enough);
      case PRECEDING_SIBLING -> throw new IllegalStateException("no walk goes along " + axis);
    };
  }

  private int fromAttribute(Evaluation run, int attribute, @Nullable Selection found, int enough) {
    int element = DataModel.parent(run.tree(), attribute);
    return switch (axis) {
      case SELF, DESCENDANT_OR_SELF -> visitStart(run, attribute, found, enough);
      case PARENT -> visit(run, element, found, enough);
      case ANCESTOR -> upward(run, element, found, enough);
      case ANCESTOR_OR_SELF -> {
        int last = visitStart(run, attribute, found, enough);
        yield last != NONE ? last : upward(run, element, found, enough);
      }
      case FOLLOWING -> following(run, run.tree().nextBelow(element, DOCUMENT), found, enough);
      case ROOT, PRECEDING -> from(run, element, found, enough);
      default -> NONE;
    };
  }

  /** Visits a node of any kind. */
  int visitStart(Evaluation run, int node, @Nullable Selection found, int enough) {
    return names.passesStart(run.tree(), node) ? test(run, node, found, enough) : NONE;
  }

  private int visit(Evaluation run, int node, @Nullable Selection found, int enough) {
    return names.passes(run.tree(), node) ? test(run, node, found, enough) : NONE;
  }

  private boolean mayPass(Tree tree, int node) {
    return attributeBit != 0
        ? Attributes.mayHave(tree, node, attributeBit)
        : names.mayPass(tree, node);
  }

  private int test(Evaluation run, int node, @Nullable Selection found, int enough) {
    if (tests != null && !tests.holds(run, node, Compiled.NO_LIST)) {
      return NONE;
    }
    if (next != null) {
      return next.from(run, node, found, enough);
    }
    return found == null || found.add(node).size() >= enough ? node : NONE;
  }

  private int upward(Evaluation run, int first, @Nullable Selection found, int enough) {
    int last = NONE;
    for (int node = first; node != NONE && last == NONE; node = run.tree().parent(node)) {
      last = visit(run, node, found, enough);
    }
    return last;
  }

  private int attributes(Evaluation run, int element, @Nullable Selection found, int enough) {
    Tree tree = run.tree();
    int last = NONE;
    // Comments and instructions keep their data as attributes.
    for (int i = tree.attFrom(element);
        tree.isElement(element) && i < tree.attTo(element) && last == NONE;
        i++) {
      last =
          tree.attName(i).isDeclaration()
              ? NONE
              : visitStart(run, DataModel.ofAttribute(i), found, enough);
    }
    return last;
  }

  private int following(Evaluation run, int first, @Nullable Selection found, int enough) {
    Tree tree = run.tree();
    int last = NONE;
    for (int node = first, walked = 0;
        node != NONE && last == NONE;
        node = tree.nextBelow(node, DOCUMENT), walked++) {
      if (walked == Descendants.LONG_WALK && !tree.isDeleted(node) && lookup.pays(tree)) {
        return indexed(run, lookup.below(run, DOCUMENT, node), found, enough);
      }
      last = visit(run, node, found, enough);
    }
    return last;
  }

  /** Goes back from the node, nearest first, and passes its ancestors by. */
  private int preceding(Evaluation run, int start, @Nullable Selection found, int enough) {
    Tree tree = run.tree();
    tree.loadContent(DOCUMENT);
    Candidates indexed = null;
    int ancestor = tree.parent(start);
    int last = NONE;
    for (int node = tree.previousInOrder(start), walked = 0;
        node != NONE && last == NONE;
        walked++) {
      while (ancestor != NONE && tree.order(ancestor) > tree.order(node)) {
        ancestor = tree.parent(ancestor);
      }
      last = node == ancestor ? NONE : visit(run, node, found, enough);
      node = indexed != null ? indexed.next() : tree.previousInOrder(node);
      if (walked == Descendants.LONG_WALK
          && node != NONE
          && !tree.isDeleted(node)
          && lookup.pays(tree)) {
        indexed = lookup.before(run, node);
        node = indexed.next();
      }
    }
    return last;
  }

  private int siblings(Evaluation run, int first, @Nullable Selection found, int enough) {
    Tree tree = run.tree();
    int parent = tree.parent(first);
    boolean backward = axis == Axis.REVERSE_SIBLING;
    for (int node = first, walked = 0; node != NONE; walked++) {
      if (walked == MOST_WALKED_SIBLINGS && lookup.pays(tree)) {
        return indexed(run, lookup.siblings(run, node, backward), found, enough);
      }
      int last = mayPass(tree, node) ? visit(run, node, found, enough) : NONE;
      if (last != NONE) {
        return last;
      }
      node = backward ? tree.previousSibling(node) : tree.childAfter(node, parent);
    }
    return NONE;
  }

  private int descendants(Evaluation run, int root, @Nullable Selection found, int enough) {
    Tree tree = run.tree();
    tree.loadContent(root);
    if (names.isAbsentFrom(tree)) {
      return NONE;
    }
    int patience = enough > 1 ? Descendants.patienceForAll(tree, root) : Descendants.LONG_WALK;
    // Within a run, the next node has the next number. An edit by a user's function ends the run.
    int endOfRun = 0;
    int version = tree.version();
    for (int node = tree.nextBelow(root, root), walked = 0; node != NONE; walked++) {
      if (walked == patience && !tree.isDeleted(root) && lookup.pays(tree)) {
        return indexed(run, lookup.below(run, root, node), found, enough);
      }
      if (walked == patience
          && !tree.isDeleted(root)
          && !lookup.narrows()
          && !hasEffect
          && next != null
          && next.axis == Axis.CHILD
          && next.lookup.pays(tree)) {
        return viaChildren(run, next.lookup.below(run, root, node), node, found, enough);
      }
      int last = mayPass(tree, node) ? visit(run, node, found, enough) : NONE;
      if (last != NONE) {
        return last;
      }
      if (node + 1 < endOfRun && tree.version() == version) {
        node =
            attributeBit == 0
                ? node + 1
                : Attributes.skipWithout(tree, node + 1, endOfRun - 1, attributeBit);
      } else {
        node = tree.nextBelow(node, root);
        endOfRun = tree.endOfRun(node);
        version = tree.version();
      }
    }
    return NONE;
  }

  /**
   * For a step that any name passes: visits, from {@code first} on, only the parents of what the
   * next step seeks.
   */
  private int viaChildren(
      Evaluation run, Candidates children, int first, @Nullable Selection found, int enough) {
    for (int parent : children.parentsFrom(first)) {
      int last = visit(run, parent, found, enough);
      if (last != NONE) {
        return last;
      }
    }
    return NONE;
  }

  private int indexed(
      Evaluation run, Candidates candidates, @Nullable Selection found, int enough) {
    for (int node = candidates.next(); node != NONE; node = candidates.next()) {
      int last = visit(run, node, found, enough);
      if (last != NONE) {
        return last;
      }
    }
    return NONE;
  }
}
