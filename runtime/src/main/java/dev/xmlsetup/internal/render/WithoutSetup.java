package dev.xmlsetup.internal.render;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;

import dev.xmlsetup.RenderException;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.output.Copier;
import dev.xmlsetup.internal.output.MarkupSink;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.style.SetupId;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.spi.Values;
import java.util.Collections;
import java.util.List;

/** Writes the nodes that have no setup. */
final class WithoutSetup {
  private WithoutSetup() {}

  /** {@code firstTry} is false if a setup has passed the element on with {@code next()}. */
  static void element(Dispatcher dispatcher, SetupMatcher matcher, int node, boolean firstTry) {
    Unmatched policy = matcher.style().unmatched();
    TraceReporter trace = dispatcher.session().trace();
    // A mode that hides unmatched elements is meant to skip most of them.
    if (trace != null
        && firstTry
        && node != DOCUMENT
        && (dispatcher.mode().isMain() || policy != Unmatched.HIDE)) {
      trace.listener().unmatched(matcher.handle(node));
    }
    if (policy == Unmatched.WARN && node != DOCUMENT) {
      String name = matcher.tree().name(node).qualified();
      matcher
          .handle(node)
          .warn("the style has no setup for <" + name + ">, and writes only its content");
    }
    if (policy == Unmatched.FLUSH
        || policy == Unmatched.WARN
        || node == DOCUMENT
        || (policy == Unmatched.HIDE && matcher.tree().parent(node) == DOCUMENT)) {
      dispatcher.walk().content(matcher, node);
    } else if (policy != Unmatched.HIDE) {
      showOrRefuse(dispatcher, matcher, node);
    }
  }

  /** A directive goes to the setup named after its class. */
  static void commentOrInstruction(Dispatcher dispatcher, SetupMatcher matcher, int node) {
    Tree tree = matcher.tree();
    String directive =
        tree.name(node).local().endsWith("-directive")
            ? Attributes.value(tree, node, "class")
            : null;
    if ("injector".equals(directive)) {
      List<String> selectors = XmlNames.words(Values.or(Attributes.value(tree, node, "value"), ""));
      if (selectors.isEmpty()
          || !Collections.disjoint(selectors, dispatcher.session().selectors())) {
        inject(dispatcher, matcher, node);
      }
    } else if (directive != null
        && matcher.style().named("directive:" + directive) != SetupId.NOTHING) {
      dispatcher.call(matcher, node, "directive:" + directive);
    } else if (matcher.style().unmatched() == Unmatched.COPY
        && dispatcher.session().output().sink() instanceof MarkupSink sink) {
      new Copier(tree, sink).leaf(node);
    }
  }

  private static void showOrRefuse(Dispatcher dispatcher, SetupMatcher matcher, int node) {
    Unmatched policy = matcher.style().unmatched();
    Sink sink = dispatcher.session().output().sink();
    if (policy == Unmatched.SHOW_TAGS) {
      showTags(dispatcher, matcher, node, sink);
    } else if (policy == Unmatched.COPY && sink instanceof MarkupSink markup) {
      copy(dispatcher, matcher, node, markup);
    } else {
      throw new RenderException(
          matcher.handle(node),
          "",
          "no setup selects <"
              + matcher.tree().name(node).qualified()
              + ">, and the class says unmatched = "
              + policy,
          null);
    }
  }

  /** The copy stands in for a setup, and so it too is ended if its content fails. */
  private static void copy(Dispatcher dispatcher, SetupMatcher matcher, int node, MarkupSink sink) {
    int outer = sink.enterSetup();
    try {
      new Copier(matcher.tree(), sink).start(node);
      dispatcher.walk().content(matcher, node);
      sink.end();
    } catch (RuntimeException e) {
      throw sink.unwind(e);
    } finally {
      sink.leaveSetup(outer);
    }
  }

  private static void inject(Dispatcher dispatcher, SetupMatcher matcher, int node) {
    try {
      dispatcher.call(matcher, node, "injector:" + Attributes.value(matcher.tree(), node, "key"));
    } catch (IllegalArgumentException e) {
      throw new RenderException(matcher.handle(node), "", Causes.describe(e), e);
    }
  }

  private static void showTags(Dispatcher dispatcher, SetupMatcher matcher, int node, Sink sink) {
    Node element = matcher.handle(node);
    StringBuilder tag = new StringBuilder("<").append(element.name());
    element
        .atts()
        .forEach(
            (name, value) -> tag.append(' ').append(name).append("=\"").append(value).append('"'));
    sink.text(tag.append('>').toString());
    dispatcher.walk().content(matcher, node);
    sink.text("</" + element.name() + ">");
  }
}
