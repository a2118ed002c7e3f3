package dev.xmlsetup.internal.render;

import static dev.xmlsetup.internal.tree.Columns.DOCUMENT;
import static dev.xmlsetup.internal.tree.Columns.NONE;

import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.output.WrittenCopy;
import dev.xmlsetup.internal.output.XmlSink;
import dev.xmlsetup.internal.tree.Tree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Flushes the children of a node of a lossless document to XML, with what stands between them. */
final class LosslessContent {
  private LosslessContent() {}

  static void write(Dispatcher dispatcher, SetupMatcher matcher, int node, XmlSink sink) {
    Tree tree = matcher.tree();
    WrittenCopy copy = new WrittenCopy(tree, sink);
    for (int child = tree.firstChild(node), version;
        child != NONE;
        child = tree.childAfter(child, node, version)) {
      version = tree.version();
      if (node == DOCUMENT && matcher.style().unmatched() == Unmatched.COPY) {
        copy.prologBefore(child);
      }
      int last = copy.lastOfRun(child);
      if (last == NONE) {
        dispatcher.apply(matcher, child);
      } else {
        int first = child;
        Set<Integer> run = new LinkedHashSet<>(List.of(first));
        for (; child != last; child = tree.nextSibling(child)) {
          run.add(tree.nextSibling(child));
        }
        copy.run(
            first,
            last,
            dispatcher
                .session()
                .output()
                .capture(
                    () ->
                        run.stream()
                            .filter(one -> tree.parent(one) == node)
                            .forEach(one -> dispatcher.apply(matcher, one))));
      }
    }
  }
}
