package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenSource;
import java.util.List;

/** Inserts and replaces text. In a lossless document, what replaces CDATA is CDATA again. */
final class TextEdits {
  private final NodeMoves moves;
  private final Document document;
  private final Tree tree;
  private final boolean keepsLayout;

  TextEdits(NodeMoves moves, boolean keepsLayout) {
    this.moves = moves;
    this.document = moves.document;
    this.tree = moves.tree;
    this.keepsLayout = keepsLayout;
  }

  void insert(int anchor, Place place, String text) {
    insert(anchor, place, text, Spelling.NONE);
  }

  /** Replaces a text node. Returns the new one, or {@code NONE} if the text is empty. */
  int replace(int node, String text) {
    int replacement = insert(node, Place.BEFORE, text, spelling(text, List.of(node), ""));
    moves.delete(node);
    return replacement;
  }

  void setContent(int parent, String text) {
    List<Integer> old = Span.childrenOf(tree, parent).nodes(tree);
    Spelling tags = tree.spelling(parent);
    Spelling spelling = spelling(text, old, tags.beforeEnd());
    old.forEach(moves::delete);
    insert(parent, Place.LAST, text, spelling);
    if (!text.isEmpty() && CdataSpelling.isIn(tags.beforeEnd())) {
      // The text fills the section that was empty.
      document
          .editor(parent)
          .spell(
              parent, new Spelling(tags.lead(), tags.markup(), "", tags.endTag(), tags.values()));
    }
  }

  private Spelling spelling(String text, List<Integer> old, String beforeEnd) {
    WrittenSource file = tree.written();
    if (file == null) {
      return Spelling.NONE;
    }
    StringBuilder markup = new StringBuilder();
    old.stream().filter(tree::isText).forEach(node -> markup.append(tree.spelling(node).markup()));
    if (keepsLayout
        && old.size() == 1
        && tree.isText(old.get(0))
        && text.equals(tree.text(old.get(0)))) {
      return Spelling.NONE.withMarkup(markup.toString());
    }
    String replaced = markup.append(beforeEnd).toString();
    return CdataSpelling.isIn(replaced) ? CdataSpelling.of(text, replaced, file) : Spelling.NONE;
  }

  private int insert(int anchor, Place place, String text, Spelling spelling) {
    int parent = moves.holderFor(anchor, place);
    if (keepsLayout && !text.isEmpty()) {
      new TagLayout(document).open(parent);
    }
    int before = NodeMoves.childAfter(tree, anchor, place);
    return document
        .editor(parent)
        .insert(
            parent,
            before,
            builder -> {
              builder.text(text);
              if (builder.openText() != NONE) {
                builder.spell(builder.openText(), spelling);
              }
            });
  }
}
