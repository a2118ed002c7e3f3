package dev.xmlsetup.internal.render;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.output.Copier;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.output.XmlSink;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.NameNumbers;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the content of a node. It writes text itself, and hands the rest to a dispatcher.
 */
final class ContentWalk {
  /** A sink holds each text whole in its buffer. */
  private static final int MOST_JOINED_BYTES = 16_384;

  private final Dispatcher dispatcher;
  private final RenderSession session;
  private final SessionOutput output;
  private final @Nullable TraceReporter trace;

  ContentWalk(Dispatcher dispatcher, RenderSession session) {
    this.dispatcher = dispatcher;
    this.session = session;
    this.output = session.output();
    this.trace = session.trace();
  }

  /** Writes the children of a node. Edits that setups make meanwhile count. */
  void content(SetupMatcher matcher, int node) {
    Tree tree = matcher.tree();
    if (tree.isOpen(node)) {
      requireNonNull(session.records())
          .forEachChild(dispatcher.mode(), matcher, node, dispatcher::apply, this::toSink);
      return;
    }
    if (tree.isLossless() && output.sink() instanceof XmlSink xml) {
      LosslessContent.write(dispatcher, matcher, node, xml);
      return;
    }
    if (trace == null && matcher.style().flushesUnknownNodes() && matcher.isUntouched()) {
      contentAsLoaded(matcher, node);
    } else {
      children(matcher, node, tree.firstChild(node));
    }
  }

  /**
   * Goes through the descendants in the order of their numbers. So it enters an element without a
   * setup at no cost, and writes all the plain text between two setups at once.
   */
  private void contentAsLoaded(SetupMatcher matcher, int parent) {
    Tree tree = matcher.tree();
    int end = tree.endAsLoaded(parent);
    int unwritten = parent + 1;
    for (int node = unwritten; node < end; ) {
      int name = tree.nameId(node);
      if (name == NameTable.PLAIN_TEXT
          || (name >= NameTable.FIRST_NAME && matcher.numberOf(name) == NameNumbers.ABSENT)) {
        node++;
        continue;
      }
      plainTexts(tree, unwritten, node);
      int version = tree.version();
      dispatcher.apply(matcher, node);
      if (!matcher.isUntouched()) {
        contentAfter(matcher, parent, node, version);
        return;
      }
      node = tree.endAsLoaded(node);
      unwritten = node;
    }
    plainTexts(tree, unwritten, end);
  }

  /** Writes the text of a range of nodes, none of which needs escaping. */
  private void plainTexts(Tree tree, int first, int end) {
    int from = tree.textStart(first);
    int to = tree.textStart(end);
    if (from == to) {
      return;
    }
    Sink sink = output.sink();
    if (end == first + 1 || (to - from <= MOST_JOINED_BYTES && sink.takesTextsJoined())) {
      sink.text(tree.textBytes(), from, to, true);
      return;
    }
    for (int node = first; node < end; node++) {
      if (tree.isText(node)) {
        toSink(tree, node);
      }
    }
  }

  /** Writes what is left of a node's content, after the setup of a descendant has made an edit. */
  private void contentAfter(SetupMatcher matcher, int parent, int descendant, int version) {
    Tree tree = matcher.tree();
    int child = parent + 1;
    while (tree.endAsLoaded(child) <= descendant) {
      child = tree.endAsLoaded(child);
    }
    if (child != descendant) {
      contentAfter(matcher, child, descendant, version);
    }
    children(matcher, parent, tree.childAfter(child, parent, version));
  }

  private void children(SetupMatcher matcher, int parent, int first) {
    Tree tree = matcher.tree();
    boolean textHasNoSetup = !matcher.style().matchesLeaves();
    for (int child = first, version;
        child != NONE;
        child = tree.childAfter(child, parent, version)) {
      version = tree.version();
      // Half of all nodes are text, which is written here without a further call.
      if (tree.isText(child) && textHasNoSetup) {
        text(matcher, child);
      } else {
        dispatcher.apply(matcher, child);
      }
    }
  }

  /** Like {@link #content}, but for some children. */
  void contentExcept(SetupMatcher matcher, int node, IntPredicate unwanted) {
    Tree tree = matcher.tree();
    for (int child = tree.firstChild(node), version;
        child != NONE;
        child = tree.childAfter(child, node, version)) {
      version = tree.version();
      if (!unwanted.test(child)) {
        dispatcher.apply(matcher, child);
      }
    }
  }

  /**
   * Writes a text node without its setup. If that setup has replaced the text, the new text is
   * written.
   */
  void latestText(SetupMatcher matcher, int node) {
    int latest = matcher.document().document().latestText(node);
    if (latest != NONE) {
      text(matcher, latest);
    }
  }

  private void text(SetupMatcher matcher, int node) {
    Tree tree = matcher.tree();
    if (tree.isLossless() && output.sink() instanceof XmlSink xml) {
      new Copier(tree, xml).leaf(node);
    } else {
      toSink(tree, node);
    }
    if (trace != null) {
      trace.written(matcher.document(), node);
    }
  }

  private void toSink(Tree tree, int text) {
    output
        .sink()
        .text(
            tree.textBytes(),
            tree.textStart(text),
            tree.textStart(text + 1),
            tree.nameId(text) == NameTable.PLAIN_TEXT);
  }
}
