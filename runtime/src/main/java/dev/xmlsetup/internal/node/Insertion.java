package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.Texts;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Nodes of another tree, of which an edit inserts copies.
 *
 * @param spellings gives each node the spelling that its copy is to have
 * @param indent that of the first node where it comes from; null if that is not known
 * @param hadOwnLine whether it was one of the lines of an indented file
 */
record Insertion(
    Tree tree,
    Span span,
    IntFunction<Spelling> spellings,
    Source source,
    @Nullable String indent,
    boolean hadOwnLine) {
  enum Source {
    SAME_DOCUMENT,
    OTHER_DOCUMENT,
    XML_TEXT
  }

  /** A copy of a node as it is now, since inserting may change the very subtree that is copied. */
  static Insertion copyOf(Document from, int root, Document target) {
    Tree tree = from.tree();
    TreeBuilder builder = new TreeBuilder().begin(tree.origin(root));
    builder.copy(tree, root, new CopiedSpellings(tree, target.tree()));
    Tree copy = builder.finish();
    boolean isOwn = from.identityOf(DOCUMENT).equals(target.identityOf(DOCUMENT));
    return new Insertion(
        copy,
        Span.childrenOf(copy, DOCUMENT),
        copy::spelling,
        isOwn ? Source.SAME_DOCUMENT : Source.OTHER_DOCUMENT,
        null,
        false);
  }

  /** What a node holds in a tree that has been loaded for this edit. */
  static Insertion contentOf(Tree tree, int parent, Source source, Document target) {
    Gap first = Gap.first(tree, parent);
    String indent = first.next() == NONE ? null : Gap.indentOf(tree, first.next());
    return new Insertion(
        tree,
        Span.childrenOf(tree, parent),
        new CopiedSpellings(tree, target.tree()),
        source,
        indent != null ? indent : first.indent(),
        source != Source.XML_TEXT && first.hasBreak());
  }

  /** This with the indentation of the node that it is a copy of. */
  Insertion indentedAs(Document from, int root) {
    Tree original = from.tree();
    String noted = from.indentWhenDeleted(root);
    return new Insertion(
        tree,
        span,
        spellings,
        source,
        noted != null ? noted : Gap.indentOf(original, root),
        noted != null || Gap.startsLine(original, root));
  }

  boolean isForeign() {
    return source != Source.SAME_DOCUMENT;
  }

  /** Null if there is other text among the nodes, or nothing else. */
  @Nullable Insertion withoutOuterSpace() {
    List<Integer> items =
        span.nodes(tree).stream().filter(node -> !Texts.isBlank(tree, node)).toList();
    if (items.isEmpty() || items.stream().anyMatch(tree::isText)) {
      return null;
    }
    Span inner = new Span(items.get(0), items.get(items.size() - 1));
    return new Insertion(tree, inner, spellings, source, indent, hadOwnLine);
  }

  void copyTo(TreeBuilder builder) {
    span.nodes(tree).forEach(node -> builder.copy(tree, node, spellings));
  }
}
