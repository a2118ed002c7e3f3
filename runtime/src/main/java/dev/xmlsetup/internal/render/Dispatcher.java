package dev.xmlsetup.internal.render;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;

import dev.xmlsetup.Location;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Setup;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.HandBinding;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.style.CompiledStyle;
import dev.xmlsetup.internal.style.SetupId;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.trace.SetupInfo;
import org.jspecify.annotations.Nullable;

/** Writes nodes through the setups of one mode. */
final class Dispatcher {
  private final RenderSession session;
  private final Mode mode;
  private final SessionOutput output;
  private final ContentWalk walk;
  private final @Nullable TraceReporter trace;

  // The node whose setup is running, and that setup, for next().
  private @Nullable SetupMatcher running;
  private int runningNode;
  private int runningSetup;

  Dispatcher(RenderSession session, Mode mode) {
    this.session = session;
    this.mode = mode;
    this.output = session.output();
    this.trace = session.trace();
    this.walk = new ContentWalk(this, session);
  }

  RenderSession session() {
    return session;
  }

  Mode mode() {
    return mode;
  }

  ContentWalk walk() {
    return walk;
  }

  /** Writes any node as its parent's flush would. */
  void apply(SetupMatcher matcher, int node) {
    dispatch(matcher, node, SetupId.TOP, true);
  }

  void next() {
    if (running == null) {
      throw new IllegalStateException(
          "next() works only in a setup, on the Out that it was given, and not directly inside with()");
    }
    dispatch(running, runningNode, runningSetup, false);
  }

  /** Calls a setup by name. As in XSLT, {@link #next} then still refers to the caller. */
  void call(SetupMatcher matcher, int node, String name) {
    switch (name) {
      case "+" -> walk.content(matcher, node);
      case "-" -> {}
      default -> invoke(matcher, node, matcher.style().requireNamed(name));
    }
  }

  void call(SetupMatcher matcher, Node node, Setup lambda) {
    Sink sink = output.sink();
    int outer = sink.enterSetup();
    try {
      lambda.render(node, session.out());
      sink.requireBalance();
    } catch (Exception e) {
      String shown = lambda.getClass().getName().replaceFirst("\\$\\$Lambda.*", " (a lambda)");
      throw sink.unwind(failure(matcher, node.id(), shown, null, e));
    } finally {
      sink.leaveSetup(outer);
    }
  }

  /** Warns at the node whose setup is running. */
  void warn(String message) {
    (running != null ? running.handle(runningNode) : mode.recentMatcher().handle(DOCUMENT))
        .warn(message);
  }

  boolean hasSetup(String name) {
    return (running != null ? running : mode.recentMatcher()).style().named(name)
        != SetupId.NOTHING;
  }

  /** Calls a setup or a preparation. */
  void invoke(SetupMatcher matcher, int node, int setup) {
    CompiledStyle style = matcher.style();
    View view = matcher.view(SetupId.layer(setup));
    if (trace != null) {
      trace.listener().entered(style.info(setup), view.node(node));
      trace.startAuthor(matcher, node, setup, output.sink());
    }
    Sink sink = output.sink();
    int outer = sink.enterSetup();
    try {
      style.layer(SetupId.layer(setup)).call(SetupId.method(setup), view, node, session.out());
      sink.requireBalance();
    } catch (Throwable e) {
      throw failureOfSetup(matcher, node, setup, sink, e);
    } finally {
      sink.leaveSetup(outer);
      if (trace != null) {
        trace.endAuthor(sink);
        trace.listener().left(style.info(setup), view.node(node));
      }
    }
  }

  /**
   * Writes a node through its highest setup below {@code before}, or as one that has none.
   *
   * <p>This is one long method on purpose. The JIT compiler would copy short ones into {@link
   * ContentWalk}, and again for the recursion, and a batch would be half over before that was
   * compiled.
   */
  private void dispatch(SetupMatcher matcher, int node, int before, boolean mayBeBound) {
    Tree tree = matcher.tree();
    boolean isLeaf = !tree.isElement(node) && node != DOCUMENT;
    Document document = matcher.document().document();
    HandBinding byHand =
        document.hasHandBindings() && mayBeBound && !isLeaf ? document.handBinding(node) : null;
    if (byHand != null && isForAnotherMode(matcher, byHand)) {
      byHand = null;
    }
    int setup =
        byHand != null
            ? SetupId.TOP
            : isLeaf && !matcher.style().matchesLeaves()
                ? SetupId.NOTHING
                : matcher.match(node, before);

    if (setup != SetupId.NOTHING) {
      SetupMatcher outer = running;
      int outerNode = runningNode;
      int outerSetup = runningSetup;
      running = matcher;
      runningNode = node;
      runningSetup = setup;
      try {
        if (byHand == null) {
          invoke(matcher, node, setup);
        } else {
          callBound(matcher, node, byHand);
        }
      } finally {
        running = outer;
        runningNode = outerNode;
        runningSetup = outerSetup;
      }
    } else if (tree.isText(node)) {
      walk.latestText(matcher, node);
    } else if (isLeaf) {
      WithoutSetup.commentOrInstruction(this, matcher, node);
    } else if (trace == null || before != SetupId.TOP) {
      WithoutSetup.element(this, matcher, node, before == SetupId.TOP);
    } else {
      trace.startAuthor(matcher, node, SetupId.NOTHING, output.sink());
      try {
        WithoutSetup.element(this, matcher, node, true);
      } finally {
        trace.endAuthor(output.sink());
      }
    }
  }

  /** A name that the main setups have bound means nothing to a mode without it, and vice versa. */
  private boolean isForAnotherMode(SetupMatcher matcher, HandBinding byHand) {
    return byHand instanceof HandBinding.Named named
        && matcher.style().named(named.name()) == SetupId.NOTHING
        && session.anyModeHasSetup(named.name());
  }

  private void callBound(SetupMatcher matcher, int node, HandBinding byHand) {
    if (byHand instanceof HandBinding.Lambda lambda) {
      call(matcher, matcher.handle(node, lambda), lambda.setup());
      return;
    }
    try {
      call(matcher, node, ((HandBinding.Named) byHand).name());
    } catch (IllegalArgumentException e) {
      throw failure(matcher, node, "", null, e);
    }
  }

  private RuntimeException failureOfSetup(
      SetupMatcher matcher, int node, int setup, Sink sink, Throwable thrown) {
    if (thrown instanceof VirtualMachineError error) {
      if (error instanceof StackOverflowError) {
        session.callStack().overflowedIn(matcher, node, matcher.style().method(setup));
      }
      throw error;
    }
    SetupInfo info = matcher.style().info(setup);
    return sink.unwind(failure(matcher, node, info.method(), info.source(), thrown));
  }

  private XmlSetupException failure(
      SetupMatcher matcher,
      int node,
      String setup,
      @Nullable Location declaration,
      Throwable thrown) {
    RecordStreaming records = session.records();
    if (thrown instanceof RenderException || (records != null && records.failedWith(thrown))) {
      return (XmlSetupException) thrown;
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return new RenderException(
        matcher.handle(node), setup, declaration, Causes.describe(thrown), thrown);
  }
}
