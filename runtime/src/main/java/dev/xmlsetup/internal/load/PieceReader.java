package dev.xmlsetup.internal.load;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.load.xinclude.XInclude;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a document one piece at a time. A piece is a whole record, some text, or the start of any
 * other element. Each comes as a small tree of its own, under copies of its ancestors.
 */
public final class PieceReader implements AutoCloseable {
  private final List<Name> records;
  private final Loading loading;
  private final Parser parser;
  private final TreeBuilder builder;
  private final BiConsumer<Tree, Loading> onCompletion;

  /** The piece that brought the open node whose content comes next and has not been touched. */
  private @Nullable Tree untouched;

  private @Nullable RuntimeException failure;
  private boolean ended;

  PieceReader(Loading loading, List<Name> records, BiConsumer<Tree, Loading> onCompletion) {
    if (loading.resources.settings.keepsSpelling()) {
      throw new XmlSetupException(
          "a loader that is lossless or keeps entity references holds the whole file, so it cannot read by records",
          null);
    }
    this.records = records;
    this.onCompletion = onCompletion;
    this.loading = loading;
    LoadBuffers buffers = new LoadBuffers();
    this.builder = buffers.builder();
    this.parser = loading.open(buffers, new XInclude(loading, builder, true));
  }

  /** The record elements' names, without prefixes. */
  public List<String> recordTags() {
    return records.stream().map(name -> requireNonNull(name.local())).toList();
  }

  public boolean isRecord(Tree tree, int node) {
    return tree.isElement(node) && tree.name(node).isAmong(records);
  }

  /** The document node, open. */
  public Tree first() {
    return piece(true);
  }

  /**
   * Claims the content of an open node, to be read with {@link #next}. That can be done once, while
   * its setup runs.
   */
  public void enter(Tree piece, int node) {
    if (!piece.equals(untouched) || node != builder.current()) {
      throw notAtHand(piece, node);
    }
    untouched = null;
  }

  /**
   * The next piece in an open node, or null at its end. What was left unread of the last piece is
   * skipped.
   *
   * @param takes sees text and comments first, in the reader's own buffers. If it returns true, it
   *     has dealt with them, and they make no piece.
   */
  public @Nullable Tree next(int node, Predicate<Tree> takes) {
    untouched = null;
    while (builder.current() > node) {
      drop();
      pull();
    }
    drop();
    int depth = builder.depth();
    Parser.Event event = pull();
    while (event == Parser.Event.OTHER
        && builder.soFar().maxDepth() == depth
        && takes.test(builder.soFar())) {
      drop();
      event = pull();
    }
    if (event == Parser.Event.END || event == Parser.Event.END_OF_FILE) {
      return null;
    }
    if (event == Parser.Event.START && startsRecord()) {
      while (builder.depth() > depth) {
        pull(depth + 1);
      }
    }
    return piece(builder.depth() > depth);
  }

  /** The same, but text and comments are passed over. */
  public @Nullable Tree nextWithElement(int node) {
    return next(node, withoutElement -> true);
  }

  /** Reads to the end, so that a broken file fails even where no setup looked. */
  public void finish() {
    untouched = null;
    while (!ended || failure != null) {
      drop();
      pull();
    }
  }

  /** Whether this exception is the file's own fault, and not a setup's. */
  public boolean failedWith(Throwable thrown) {
    return thrown instanceof LoadException && thrown.equals(failure);
  }

  @Override
  public void close() {
    parser.close();
  }

  private Tree piece(boolean open) {
    Tree[] piece = new Tree[1];
    piece[0] = builder.finishPart(node -> complete(piece[0], node));
    untouched = open ? piece[0] : null;
    return piece[0];
  }

  /**
   * An element without records, such as a header, is loaded whole when a setup asks about its
   * content.
   */
  private Tree complete(Tree piece, int node) {
    if (node == DOCUMENT) {
      throw notAtHand(piece, node);
    }
    enter(piece, node);
    for (int depth = builder.depth(); builder.depth() >= depth; ) {
      if (pull() == Parser.Event.START && startsRecord()) {
        failure = notAtHand(piece, node);
        throw failure;
      }
    }
    Tree whole = builder.finish();
    try {
      onCompletion.accept(whole, loading);
    } catch (LoadException e) {
      failure = e;
      throw e;
    }
    return whole;
  }

  private boolean startsRecord() {
    return isRecord(builder.soFar(), builder.current());
  }

  private void drop() {
    builder.dropChildren();
    loading.budget.reset();
    parser.resume();
  }

  private Parser.Event pull() {
    return pull(0);
  }

  /** With a depth, much of what the element at that depth holds may come at once. */
  private Parser.Event pull(int depth) {
    if (failure != null) {
      throw failure;
    }
    try {
      Parser.Event event =
          ended ? Parser.Event.END_OF_FILE : depth == 0 ? parser.next() : parser.skimAndNext(depth);
      ended = event == Parser.Event.END_OF_FILE;
      return event;
    } catch (LoadException e) {
      failure = e;
      throw e;
    }
  }

  private XmlSetupException notAtHand(Tree piece, int node) {
    String what =
        node == DOCUMENT
            ? "the whole document"
            : "the content of <" + piece.name(node).qualified() + ">";
    return new XmlSetupException(
        "this needs "
            + what
            + ", but the document is read one record <"
            + records.stream().map(Name::toString).collect(Collectors.joining("|"))
            + "> at a time. Around the records there are only names and attributes, and content can be flushed once.",
        null);
  }
}
