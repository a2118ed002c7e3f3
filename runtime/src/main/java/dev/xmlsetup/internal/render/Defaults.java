package dev.xmlsetup.internal.render;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;

import dev.xmlsetup.RenderException;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.load.Instructions;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.output.Copier;
import dev.xmlsetup.internal.output.MarkupSink;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.spi.Values;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** What happens to the nodes that have no setup. */
final class Defaults {
  private Defaults() {}

  /** {@code unmet} says that no setup has had the element before. */
  static void element(Dispatcher dispatcher, Binding binding, int node, boolean unmet) {
    Render render = dispatcher.render;
    // A mode that hides the rest is meant to pass most elements by.
    boolean passedBy = dispatcher.isMode && binding.unmatched == Unmatched.HIDE;
    if (render.tracing != null && unmet && node != DOCUMENT && !passedBy) {
      render.tracing.listener().unmatched(binding.node(node));
    }
    if (binding.unmatched == Unmatched.FLUSH
        || node == DOCUMENT
        || (binding.unmatched == Unmatched.HIDE && binding.tree.parent(node) == DOCUMENT)) {
      dispatcher.content(binding, node);
    } else if (binding.unmatched == Unmatched.SHOW_TAGS) {
      showTags(dispatcher, binding, node);
    } else if (binding.unmatched == Unmatched.COPY && render.sink instanceof MarkupSink sink) {
      new Copier(binding.tree, sink).start(node);
      dispatcher.content(binding, node);
      sink.end();
    } else if (binding.unmatched != Unmatched.HIDE) {
      throw new RenderException(
          binding.node(node),
          "",
          "no setup selects <"
              + binding.tree.name(node).qualified()
              + ">, and the class says unmatched = "
              + binding.unmatched,
          null);
    }
  }

  /** A comment or an instruction. A directive goes to the setup named after its class. */
  static void note(Dispatcher dispatcher, Binding binding, int node) {
    Tree tree = binding.tree;
    String directive =
        tree.name(node).local().endsWith("-directive") ? tree.att(node, "class") : null;
    if ("injector".equals(directive)) {
      List<String> selectors = Instructions.words(Values.or(tree.att(node, "value"), ""));
      if (selectors.isEmpty() || !Collections.disjoint(selectors, dispatcher.render.selectors)) {
        inject(dispatcher, binding, node);
      }
    } else if (directive != null && binding.named("directive:" + directive) >= 0) {
      dispatcher.call(binding, node, "directive:" + directive);
    } else if (binding.unmatched == Unmatched.COPY
        && dispatcher.render.sink instanceof MarkupSink sink) {
      new Copier(tree, sink).leaf(node);
    }
  }

  private static void inject(Dispatcher dispatcher, Binding binding, int node) {
    try {
      dispatcher.call(binding, node, "injector:" + binding.tree.att(node, "key"));
    } catch (IllegalArgumentException e) {
      throw new RenderException(binding.node(node), "", Causes.describe(e), e);
    }
  }

  private static void showTags(Dispatcher dispatcher, Binding binding, int node) {
    Node element = binding.node(node);
    StringBuilder tag = new StringBuilder("<").append(element.name());
    for (Map.Entry<String, String> att : element.atts().entrySet()) {
      tag.append(' ').append(att.getKey()).append("=\"").append(att.getValue()).append('"');
    }
    dispatcher.out.text(tag.append('>'));
    dispatcher.content(binding, node);
    dispatcher.out.text("</" + element.name() + ">");
  }
}
