package dev.xmlsetup.internal.render;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Out;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.node.Vocabulary;
import dev.xmlsetup.internal.output.Authors;
import dev.xmlsetup.internal.output.Captured;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.style.CompiledStyle;
import dev.xmlsetup.internal.style.SetupId;
import dev.xmlsetup.internal.style.StyleClass;
import dev.xmlsetup.internal.tree.PartialTree;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.SetupInfo;
import dev.xmlsetup.trace.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports one render to a trace. */
final class TraceReporter {
  private final Trace trace;
  private Trace.@Nullable Listener listener;

  /**
   * While output is captured: marks of used text, which count only once the fragment is written.
   */
  private @Nullable List<Runnable> deferred;

  /** The calls that are under way, if the listener follows the output. */
  private final Deque<Explanation> authors = new ArrayDeque<>();

  TraceReporter(Trace trace) {
    this.trace = trace;
  }

  void start(SessionDocument main) {
    listener = trace.start(main.document().name());
    main.watchText();
  }

  Trace.Listener listener() {
    return requireNonNull(listener);
  }

  /**
   * Notes that what is written from now on is a setup's or, with {@link SetupId#NOTHING}, that of
   * an element without one.
   */
  void startAuthor(SetupMatcher matcher, int node, int setup, Sink sink) {
    if (listener().followsOutput()) {
      List<SetupInfo> setups = new ArrayList<>();
      if (setup != SetupId.NOTHING) {
        List<SetupInfo> selecting = node != Tree.DOCUMENT ? matcher.candidates(node) : List.of();
        int place = selecting.indexOf(matcher.style().info(setup));
        setups =
            place < 0
                ? List.of(matcher.style().info(setup))
                : selecting.subList(place, selecting.size());
      }
      authors.push(new Explanation(matcher.handle(node), setups));
      continueAuthor(sink);
    }
  }

  void endAuthor(Sink sink) {
    authors.poll();
    continueAuthor(sink);
  }

  /** Says that the running call writes on, in a sink that may be new. */
  void continueAuthor(Sink sink) {
    if (!authors.isEmpty()) {
      sink.noteAuthor(authors.getFirst());
    }
  }

  void fileEnded(String path, Sink sink) {
    for (Authors.Run run : sink.authors().runs()) {
      listener().wrote(path, run.from(), run.author());
    }
  }

  void declare(CompiledStyle style) {
    for (int layer = 0; layer < style.layers(); layer++) {
      StyleClass member = style.layer(layer);
      for (int method = 0; method < member.methods().size(); method++) {
        if (!member.isReplaced(method)) {
          listener().declared(member.info(method));
        }
      }
    }
  }

  /**
   * Notes that all the text in a node has gone to the output, or to the fragment being captured.
   */
  void written(SessionDocument document, int node) {
    if (deferred == null) {
      document.textRead(node);
    } else {
      deferred.add(() -> document.textRead(node));
    }
  }

  void written(Captured fragment) {
    if (deferred == null) {
      fragment.noteWritten();
    } else {
      deferred.add(fragment::noteWritten);
    }
  }

  <E extends Exception> Captured capture(SessionOutput output, Out.Writing<E> writing) throws E {
    List<Runnable> outer = deferred;
    List<Runnable> marks = new ArrayList<>();
    deferred = marks;
    try {
      return output.capture(writing).whenWritten(marks);
    } finally {
      deferred = outer;
    }
  }

  void reportUnused(SessionDocument document, int root) {
    View view = new View(document, Vocabulary.PLAIN);
    Tree tree = view.tree() instanceof PartialTree part ? part.atHand() : view.tree();
    int node = root;
    while (node != NONE) {
      boolean used = document.isTextUsed(node);
      if (!used && tree.isText(node) && !tree.text(node).isBlank()) {
        listener().unused(view.node(node), tree.text(node));
      }
      node = used ? tree.skipBelow(node, root) : tree.nextBelow(node, root);
    }
  }
}
