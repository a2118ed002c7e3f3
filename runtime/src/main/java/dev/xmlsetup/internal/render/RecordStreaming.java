package dev.xmlsetup.internal.render;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.load.PieceReader;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.ReadSiblings;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Selection;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;

/** Goes through content that is not in memory, in a document that is read by records. */
final class RecordStreaming {
  private final RenderSession session;
  private final PieceReader reader;

  RecordStreaming(RenderSession session, PieceReader reader) {
    this.session = session;
    this.reader = reader;
  }

  /**
   * Reads the children of an open node piece by piece, and drops each once it is visited. A text
   * that neither a setup nor a trace may ask about goes to {@code texts} instead, which spares it a
   * document of its own.
   */
  void forEachChild(
      Mode mode,
      SetupMatcher outer,
      int node,
      ObjIntConsumer<SetupMatcher> visitor,
      ObjIntConsumer<Tree> texts) {
    reader.enter(outer.tree(), node);
    TraceReporter trace = session.trace();
    ReadSiblings siblings = new ReadSiblings();
    boolean textNeedsNoDocument = trace == null && !outer.style().matchesLeaves();
    Predicate<Tree> takesText =
        tree -> {
          boolean takes = textNeedsNoDocument && tree.size() == node + 2 && tree.isText(node + 1);
          if (takes) {
            texts.accept(tree, node + 1);
          }
          return takes;
        };
    for (Tree next = reader.next(node, takesText);
        next != null;
        next = reader.next(node, takesText)) {
      Tree tree = next;
      int size = tree.size();
      Document read = outer.document().document().piece(tree, node, siblings);
      SessionDocument piece = session.documents().adopt(read);
      if (trace != null) {
        piece.watchText();
      }
      session
          .callStack()
          .run(
              tree.maxDepth(),
              () -> {
                for (int child = node + 1; child < size; child = tree.endAsLoaded(child)) {
                  visitor.accept(mode.matcherOf(piece), child);
                }
              });
      if (trace != null) {
        trace.reportUnused(piece, Tree.DOCUMENT);
      }
    }
  }

  boolean selectsOnlyRecords(Query query) {
    return query.selectsOnlyRecords(reader.recordTags());
  }

  /**
   * Visits the records that one step selects from an open node, each as soon as it has been read.
   */
  void forEachRecord(
      Mode mode, SetupMatcher outer, int open, Step step, ObjIntConsumer<SetupMatcher> visitor) {
    boolean deep = step.axis() == Axis.DESCENDANT;

    forEachChild(
        mode,
        outer,
        open,
        (matcher, child) -> {
          // As with any lpath, all the matches are found before a setup can edit them.
          Tree tree = matcher.tree();
          boolean isOpen = tree.isOpen(child);
          Selection matches = Selection.empty(matcher.handle(child).view());
          for (int node = child;
              node != NONE;
              node = deep && !isOpen ? tree.nextBelow(node, child) : NONE) {
            if (tree.isElement(node) && tree.name(node).isAmong(step.names().names())) {
              matches.add(node);
            }
          }
          for (int i = 0; i < matches.size(); i++) {
            visitor.accept(matcher, matches.get(i));
          }
          if (deep && isOpen) {
            forEachRecord(mode, matcher, child, step, visitor);
          }
        },
        (tree, text) -> {});
  }

  /** Whether this exception is the file's own fault, and not a setup's. */
  boolean failedWith(Throwable thrown) {
    return reader.failedWith(thrown);
  }

  /** Reads to the end, so that a broken file fails even where no setup looked. */
  void finish() {
    reader.finish();
  }
}
