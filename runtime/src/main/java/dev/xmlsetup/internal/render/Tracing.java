package dev.xmlsetup.internal.render;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.Scope;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.tree.PartialTree;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.trace.Trace;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports one render to a trace, and keeps track of which text has been used. */
final class Tracing {
  private final Trace trace;
  private Trace.@Nullable Listener listener;

  /** While output is captured: the uses that count only once it is written. */
  private @Nullable List<Runnable> deferred;

  Tracing(Trace trace) {
    this.trace = trace;
  }

  void start(Document document) {
    listener = trace.start(document.name());
    document.used = new BitSet();
  }

  Trace.Listener listener() {
    return requireNonNull(listener);
  }

  void declare(List<Layer> layers) {
    for (Layer layer : layers) {
      for (int i = 0; i < layer.info.methods.size(); i++) {
        if (!layer.replaced.get(i)) {
          listener().declared(layer.info.infos().get(i));
        }
      }
    }
  }

  void used(Document document, int node) {
    BitSet used = document.used;
    if (used != null) {
      use(() -> used.set(node));
    }
  }

  void use(Runnable mark) {
    if (deferred == null) {
      mark.run();
    } else {
      deferred.add(mark);
    }
  }

  /** Swaps the list of deferred uses, and returns the one before. */
  @Nullable List<Runnable> deferUses(@Nullable List<Runnable> uses) {
    List<Runnable> before = deferred;
    deferred = uses;
    return before;
  }

  void reportUnused(Document document) {
    BitSet used = requireNonNull(document.used);
    Tree tree = document.tree instanceof PartialTree part ? part.atHand() : document.tree;
    View view = document.view(Scope.PLAIN);
    int node = DOCUMENT;
    while (node != NONE) {
      if (!used.get(node) && tree.isText(node) && !tree.text(node).isBlank()) {
        listener().unused(view.node(node), tree.text(node));
      }
      node = used.get(node) ? tree.skipBelow(node, DOCUMENT) : tree.nextBelow(node, DOCUMENT);
    }
  }
}
