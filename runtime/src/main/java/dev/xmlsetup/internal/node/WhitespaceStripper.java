package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.tree.Tree.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Whitespace;
import dev.xmlsetup.internal.output.PlainSink;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.tree.Texts;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Bytes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Works out what each text node of a subtree holds once its white space is treated as a flush
 * would.
 */
final class WhitespaceStripper {
  private WhitespaceStripper() {}

  /** The new text of those nodes that change. */
  static Map<Integer, String> strip(Tree tree, int root, Whitespace whitespace) {
    if (whitespace == Whitespace.TRIM && Texts.isSurelyTrimmed(tree, root)) {
      return Collections.emptyMap(); // Unlike Map.of(), it makes no iterator.
    }
    Bytes all = new Bytes(64);
    Sink sink = new PlainSink(all);
    Map<Integer, Integer> endOf = new LinkedHashMap<>();
    sink.withWhitespace(
        whitespace,
        () -> {
          for (int node = root; node != NONE; node = tree.nextBelow(node, root)) {
            if (tree.isElement(node)) {
              sink.beforeMarkup();
            } else if (tree.isText(node)) {
              sink.text(tree.text(node));
              sink.beforeEnd();
              endOf.put(node, all.size());
            }
          }
        });
    Map<Integer, String> changed = new LinkedHashMap<>();
    int start = 0;
    for (int node : endOf.keySet()) {
      int end = Math.min(requireNonNull(endOf.get(node)), all.size());
      if (!all.string(start, end).equals(tree.text(node))) {
        changed.put(node, all.string(start, end));
      }
      start = end;
    }
    return Collections.unmodifiableMap(changed);
  }
}
