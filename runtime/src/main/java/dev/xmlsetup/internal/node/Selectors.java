package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;

import dev.xmlsetup.Editor;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Applies {@code <?context-select?>} and {@code <?context-include?>} for the selectors that are on.
 */
public final class Selectors {

  private final View view;
  private final Tree tree;
  private final Set<String> on;

  private Selectors(Document document, Set<String> on) {
    this.view = new View(new DocumentHost.Standalone(document), Vocabulary.PLAIN);
    this.tree = document.tree();
    this.on = on;
  }

  public static void apply(Document document, Set<String> on) {
    if (document.tree().hasSelectors()) {
      new Selectors(document, on).apply();
    }
  }

  private void apply() {
    Set<Integer> ends = new HashSet<>();
    // Numbers follow document order within each file, and what is taken in gets higher ones.
    for (int node = DOCUMENT; node < tree.size(); node++) {
      String target = tree.nameId(node) == NameTable.INSTRUCTION ? tree.name(node).local() : "";
      if ((!target.equals(Tree.SELECT) && !target.equals(Tree.INCLUDE))
          || tree.parent(node) == NONE
          || ends.contains(node)) {
        continue;
      }
      List<String> words = XmlNames.words(tree.text(node));
      if (!isWord(node, "begin")) {
        throw error(
            node,
            "has no begin before it under the same parent. Write <?"
                + target
                + " begin name?> and <?"
                + target
                + " end?>.");
      }
      if (tree.isOpen(tree.parent(node))) {
        throw error(node, "stands between records. Selectors work only inside a record.");
      }
      List<Integer> between = new ArrayList<>();
      ends.add(findEnd(node, target, between));
      boolean selected = !Collections.disjoint(words.subList(1, words.size()), on);
      for (int inside : between) {
        if (target.equals(Tree.SELECT) && !selected) {
          view.node(inside).edit().delete();
        } else if (target.equals(Tree.INCLUDE)
            && selected
            && tree.nameId(inside) == NameTable.COMMENT) {
          view.node(inside).edit().insertXml(Editor.Place.BEFORE, tree.text(inside)).delete();
        }
      }
    }
  }

  private int findEnd(int begin, String target, List<Integer> between) {
    int open = 1;
    for (int node = tree.nextSibling(begin); node != NONE; node = tree.nextSibling(node)) {
      if (tree.nameId(node) == NameTable.INSTRUCTION && tree.name(node).local().equals(target)) {
        open += isWord(node, "begin") ? 1 : isWord(node, "end") ? -1 : 0;
      }
      if (open == 0) {
        return node;
      }
      between.add(node);
    }
    throw error(begin, "has no <?" + target + " end?> under the same parent");
  }

  private boolean isWord(int instruction, String word) {
    return XmlNames.words(tree.text(instruction)).indexOf(word) == 0;
  }

  private LoadException error(int node, String problem) {
    return new LoadException(tree.location(node), view.node(node).toXml() + " " + problem, null);
  }
}
