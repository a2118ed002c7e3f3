package dev.xmlsetup.internal.render;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Out;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Setup;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.Scope;
import dev.xmlsetup.internal.node.Selectors;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Causes;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flushes nodes through the setups of one renderer, within one render. */
final class Dispatcher {
  final Render render;
  final Out out;
  final boolean isMode;
  private final Plan plan;
  private final IdentityHashMap<Style, List<Scope>> instances = new IdentityHashMap<>(2);
  private @Nullable Binding recent;

  /** The node whose setup is running, and that setup, for {@link #next}. */
  private @Nullable Binding running;

  private int runningNode;
  private int runningSetup;

  /** A mode writes through the {@code Out} of the main setups, which have none before them. */
  Dispatcher(Render render, Plan plan, @Nullable Out main) {
    this.isMode = main != null;
    this.render = render;
    this.plan = plan;
    this.out =
        main != null
            ? main
            : render.format == Format.TEX
                ? new TexOutput(this)
                : render.format == Format.TEXT ? new PlainOut(this) : new MarkupOutput(this);
  }

  /** The setups over a document, which is prepared when it is first met. */
  Binding bindingOf(Document given) {
    if (recent == null || !recent.document.equals(given)) {
      Document document = render.own(given);
      Binding known = (Binding) document.attachments.get(this);
      recent = known != null ? known : bind(document);
    }
    return recent;
  }

  /** Writes any node as its parent's flush would. */
  void apply(Binding binding, int node) {
    Tree tree = binding.tree;
    if (tree.isText(node)) {
      text(binding, node);
    } else if (tree.isElement(node) || node == DOCUMENT) {
      Object byHand = binding.document.boundByHand(node);
      if (byHand == null || isForOtherSetups(binding, byHand)) {
        matched(binding, node, Binding.TOP);
      } else {
        boundByHand(binding, node, byHand);
      }
    } else {
      Defaults.note(this, binding, node);
    }
  }

  void content(Binding binding, int node) {
    Tree tree = binding.tree;
    if (tree.isOpen(node)) {
      Pieces.forEachChild(this, binding, node, this::apply);
      return;
    }
    for (int child = tree.firstChild(node); child != NONE; child = tree.childAfter(child, node)) {
      apply(binding, child);
    }
  }

  void next() {
    if (running == null) {
      throw new IllegalStateException(
          "next() works only in a setup, on the Out that it was given, and not directly inside with()");
    }
    matched(running, runningNode, runningSetup);
  }

  /** Calls a setup by name. As in XSLT, {@link #next} then still refers to the caller. */
  void call(Binding binding, int node, String name) {
    switch (name) {
      case "+" -> content(binding, node);
      case "-" -> {}
      default -> invoke(binding, node, binding.requireNamed(name));
    }
  }

  void call(Binding binding, int node, Setup setup, XmlNode handle) {
    Sink sink = render.sink;
    int outer = sink.enter();
    try {
      setup.render(handle, out);
      sink.requireBalance();
    } catch (Exception e) {
      throw failure(
          binding,
          node,
          setup.getClass().getName().replaceFirst("\\$\\$Lambda.*", " (a lambda)"),
          e);
    } finally {
      sink.leave(outer);
    }
  }

  boolean hasSetup(String name) {
    return requireNonNull(running != null ? running : recent).named(name) >= 0;
  }

  private void text(Binding binding, int node) {
    Tree tree = binding.tree;
    render.sink.text(
        tree.textBytes(),
        tree.textStart(node),
        tree.textStart(node + 1),
        tree.nameId(node) == NameTable.PLAIN_TEXT);
    if (render.tracing != null) {
      render.tracing.used(binding.document, node);
    }
  }

  private void matched(Binding binding, int node, int before) {
    int setup = binding.match(node, before);
    if (setup < 0) {
      Defaults.element(this, binding, node, before == Binding.TOP);
    } else {
      run(binding, node, setup, null);
    }
  }

  /** A name that the main setups have bound means nothing to a mode without it, and vice versa. */
  private boolean isForOtherSetups(Binding binding, Object byHand) {
    if (byHand instanceof String name && binding.named(name) < 0) {
      for (Layer layer : render.layers()) {
        if (layer.info.setupsByName.containsKey(name)) {
          return true;
        }
      }
    }
    return false;
  }

  private void boundByHand(Binding binding, int node, Object setup) {
    try {
      run(binding, node, Binding.TOP, setup);
    } catch (IllegalArgumentException e) {
      throw failure(binding, node, "", e);
    }
  }

  private void run(Binding binding, int node, int setup, @Nullable Object byHand) {
    Binding outer = running;
    int outerNode = runningNode;
    int outerSetup = runningSetup;
    running = binding;
    runningNode = node;
    runningSetup = setup;
    try {
      if (byHand == null) {
        invoke(binding, node, setup);
      } else if (byHand instanceof Setup lambda) {
        call(binding, node, lambda, binding.node(node));
      } else {
        call(binding, node, (String) byHand);
      }
    } finally {
      running = outer;
      runningNode = outerNode;
      runningSetup = outerSetup;
    }
  }

  private void invoke(Binding binding, int node, int setup) {
    View view = binding.views[Binding.layerOf(setup)];
    Sink sink = render.sink;
    Tracing tracing = render.tracing;
    if (tracing != null) {
      tracing.listener().entered(binding.info(setup), view.node(node));
    }
    int outer = sink.enter();
    try {
      binding.layers[Binding.layerOf(setup)].table.call(
          view.setups(), Binding.placeOf(setup), view, node, out);
      sink.requireBalance();
    } catch (StackOverflowError e) {
      render.stack.unwinding(binding, node, binding.method(setup));
      throw e;
    } catch (VirtualMachineError e) {
      throw e;
    } catch (Throwable e) {
      throw failure(binding, node, binding.method(setup).shown(), e);
    } finally {
      sink.leave(outer);
      if (tracing != null) {
        tracing.listener().left(binding.info(setup), view.node(node));
      }
    }
  }

  private XmlSetupException failure(Binding binding, int node, String setup, Throwable thrown) {
    if (thrown instanceof RenderException
        || (render.records != null && render.records.failedWith(thrown))) {
      return (XmlSetupException) thrown;
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return new RenderException(binding.node(node), setup, Causes.describe(thrown), thrown);
  }

  private Binding bind(Document document) {
    List<Layer> layers = new ArrayList<>();
    List<Scope> scopes = new ArrayList<>();
    Unmatched unmatched = Unmatched.FLUSH;
    int firstToPrepare = 0;
    for (Style style : plan.stylesFor(document.name())) {
      layers.addAll(style.layers());
      scopes.addAll(scopesOf(style));
      unmatched = style.info().unmatched == Unmatched.FLUSH ? unmatched : style.info().unmatched;
    }
    // A second document is prepared only by the setups that are listed under its name.
    for (Style style : render.isMain(document) ? List.<Style>of() : plan.general()) {
      firstToPrepare += style.layers().size();
    }
    Binding binding = new Binding(document, layers, scopes, unmatched);
    if (document.attachments.isEmpty()) {
      Selectors.apply(document, render.selectors);
    }
    document.attachments.put(this, binding);
    for (int layer = document.isPiece() ? layers.size() : firstToPrepare;
        layer < layers.size();
        layer++) {
      for (int place : layers.get(layer).preparations) {
        invoke(binding, DOCUMENT, Binding.setup(layer, place));
      }
    }
    document.markBound();
    return binding;
  }

  private List<Scope> scopesOf(Style style) {
    List<Scope> scopes = instances.get(style);
    if (scopes == null) {
      scopes = style.instantiate();
      instances.put(style, scopes);
      if (render.tracing != null) {
        render.tracing.declare(style.layers());
      }
    }
    return scopes;
  }
}
