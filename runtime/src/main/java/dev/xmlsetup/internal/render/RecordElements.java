package dev.xmlsetup.internal.render;

import static dev.xmlsetup.internal.tree.Columns.DOCUMENT;
import static dev.xmlsetup.internal.tree.Columns.NONE;

import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.PieceReader;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.DocumentHost;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.node.ReadSiblings;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.node.Vocabulary;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Hands out the record elements of a document one by one, each in a small document of its own. */
final class RecordElements {
  private final PieceReader reader;
  private final Vocabulary vocabulary;
  private final Deque<Level> open = new ArrayDeque<>();

  /** An inclusion may bring several at once. */
  private final Queue<Node> found = new ArrayDeque<>();

  private boolean closed;

  /** An element around the records, and how many elements it has held so far. */
  private static final class Level {
    final Document document;
    final int node;
    final ReadSiblings siblings = new ReadSiblings();

    Level(Document document, int node) {
      this.document = document;
      this.node = node;
    }
  }

  RecordElements(Loading loading, List<Name> names, Vocabulary vocabulary) {
    this.reader = loading.byRecords(names, (tree, its) -> {});
    this.vocabulary = vocabulary;
    enter(Document.of(reader.first(), loading), DOCUMENT);
  }

  /** The next element, or null at the end. The input is closed there, and after a failure. */
  @Nullable Node next() {
    if (closed && !open.isEmpty()) {
      throw new IllegalStateException("this stream of records has failed or has been closed");
    }
    try {
      while (found.isEmpty() && !open.isEmpty()) {
        readPiece(open.getFirst());
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    if (open.isEmpty()) {
      close();
    }
    return found.poll();
  }

  void close() {
    if (!closed) {
      closed = true;
      reader.close();
    }
  }

  private void readPiece(Level level) {
    Tree tree = reader.nextWithElement(level.node);
    if (tree == null) {
      open.pop();
      return;
    }
    Document piece = level.document.piece(tree, level.node, level.siblings);
    for (int child = level.node + 1; child < tree.size(); child = tree.endAsLoaded(child)) {

      if (tree.isOpen(child)) {
        enter(piece, child);
      } else {
        findRecords(piece, child);
      }
    }
  }

  private void findRecords(Document piece, int root) {
    Tree tree = piece.tree();
    for (int node = root;
        node != NONE;
        node =
            reader.isRecord(tree, node) ? tree.skipBelow(node, root) : tree.nextBelow(node, root)) {
      if (reader.isRecord(tree, node)) {
        found.add(new View(new DocumentHost.Standalone(piece), vocabulary).node(node));
      }
    }
  }

  private void enter(Document piece, int node) {
    reader.enter(piece.tree(), node);
    open.push(new Level(piece, node));
  }
}
