package dev.xmlsetup.internal.render;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.load.RecordReader;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import dev.xmlsetup.spi.Axis;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;

/** Goes through content that is not in memory, in a document that is read by records. */
final class Pieces {
  private Pieces() {}

  /** Reads the children of an open node piece by piece, and drops each once it is visited. */
  static void forEachChild(
      Dispatcher dispatcher, Binding binding, int node, ObjIntConsumer<Binding> visitor) {
    Render render = dispatcher.render;
    RecordReader reader = requireNonNull(render.records);
    reader.enter(binding.tree, node);
    int elements = 0;
    for (Tree next = reader.next(node); next != null; next = reader.next(node)) {
      Tree tree = next;
      Document piece = render.adopt(binding.document.piece(tree, node, elements));
      piece.used = render.tracing == null ? null : new BitSet();
      int size = tree.size();
      for (int child = node + 1; child < size; child = tree.endAsLoaded(child)) {
        elements += tree.isElement(child) ? 1 : 0;
      }
      render.stack.run(
          tree.maxDepth(),
          () -> {
            for (int child = node + 1; child < size; child = tree.endAsLoaded(child)) {
              visitor.accept(dispatcher.bindingOf(piece), child);
            }
          });
      if (render.tracing != null) {
        render.tracing.reportUnused(piece);
      }
    }
  }

  /**
   * Writes the records under an open node, if an lpath selects just those. Returns false for any
   * other node or lpath.
   */
  static boolean writeRecords(
      Dispatcher dispatcher, Node start, String lpath, ObjIntConsumer<Binding> writer) {
    Binding binding = dispatcher.bindingOf(start.view().document);
    if (!binding.tree.isOpen(start.id)) {
      return false;
    }
    Query query = start.view().scope().dialect().parse(lpath);
    if (!query.selectsOnlyRecords(requireNonNull(dispatcher.render.records).recordTag())) {
      return false;
    }
    writeMatches(dispatcher, binding, start.id, query.steps().get(0), writer);
    return true;
  }

  private static void writeMatches(
      Dispatcher dispatcher, Binding outer, int open, Step step, ObjIntConsumer<Binding> writer) {
    boolean deep = step.axis() == Axis.DESCENDANT;
    Name record = step.names().names().get(0);
    forEachChild(
        dispatcher,
        outer,
        open,
        (binding, child) -> {
          // As with any lpath, all the matches are found before a setup can edit them.
          Tree tree = binding.tree;
          BitSet matches = new BitSet();
          for (int node = child; node < (deep ? tree.endAsLoaded(child) : child + 1); node++) {
            XmlName name = tree.name(node);
            matches.set(
                node,
                tree.isElement(node)
                    && record.matchesElement(name.prefix(), name.uri(), name.local()));
          }
          boolean mayHoldMore = deep && tree.isOpen(child);
          matches.stream().forEach(match -> writer.accept(binding, match));
          if (mayHoldMore) {
            writeMatches(dispatcher, binding, child, step, writer);
          }
        });
  }
}
