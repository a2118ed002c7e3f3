package dev.xmlsetup.internal.render;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Setup;
import dev.xmlsetup.Verbatim;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.output.Captured;
import dev.xmlsetup.internal.output.PrettyPrinter;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.tree.Tree;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The methods of {@link Out}, for all formats. {@code T} is what they return to chain. */
abstract class BaseOutput<T extends Out> {
  /** That of the mode in force. */
  private Dispatcher dispatcher;

  final Render render;

  BaseOutput(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
    this.render = dispatcher.render;
  }

  abstract T self();

  public final T text(CharSequence text) {
    render.sink.text(text.toString());
    return self();
  }

  public final T text(long number) {
    return text(Long.toString(number));
  }

  public final T text(char character) {
    return text(String.valueOf(character));
  }

  public final T raw(String markup) {
    render.sink.raw(markup);
    return self();
  }

  public final T flush(XmlNode node) {
    Binding binding = bindingOf(node);
    int id = ((Node) node).id;
    if (binding.tree.isText(id)) {
      dispatcher.apply(binding, id);
    } else {
      dispatcher.content(binding, id);
    }
    return self();
  }

  public final T flush(XmlNode node, Whitespace whitespace) {
    render.sink.withWhitespace(whitespace, () -> flush(node));
    return self();
  }

  public final T flush(XmlNode node, String lpath, Object... values) {
    return filter((Node) node, lpath, values, true);
  }

  public final T flushExcept(XmlNode node, String lpath, Object... values) {
    Set<XmlNode> unwanted = new HashSet<>(node.all(lpath, values));
    for (XmlNode match : unwanted) {
      if (!match.parent().equals(Optional.of(node))) {
        throw new IllegalArgumentException(
            "flushExcept leaves out children, and "
                + match
                + " is no child. Write /name for children, or give deeper elements a setup that writes nothing.");
      }
    }
    return apply(node.contents().stream().filter(child -> !unwanted.contains(child)).toList());
  }

  public final T all(XmlNode node, String lpath, Object... values) {
    return filter((Node) node, lpath, values, false);
  }

  private T filter(Node node, String lpath, Object[] values, boolean contentOnly) {
    if (render.records == null
        || values.length > 0
        || !Pieces.writeRecords(
            dispatcher, node, lpath, contentOnly ? dispatcher::content : dispatcher::apply)) {
      new Filter(dispatcher, node, lpath, values).write(contentOnly);
    }
    return self();
  }

  public final T apply(XmlNode node) {
    dispatcher.apply(bindingOf(node), ((Node) node).id);
    return self();
  }

  public final T apply(List<XmlNode> nodes) {
    return join(nodes, "");
  }

  public final T join(List<XmlNode> nodes, String separator) {
    return join(nodes, separator, separator);
  }

  public final T join(List<XmlNode> nodes, String separator, String lastSeparator) {
    int left = nodes.size();
    for (XmlNode node : nodes) {
      apply(node);
      text(--left > 1 ? separator : left == 1 ? lastSeparator : "");
    }
    return self();
  }

  public final T call(String setup, XmlNode node) {
    dispatcher.call(bindingOf(node), ((Node) node).id, setup);
    return self();
  }

  public final T call(Setup setup, XmlNode node) {
    dispatcher.call(bindingOf(node), ((Node) node).id, setup, node);
    return self();
  }

  public final T next() {
    dispatcher.next();
    return self();
  }

  public final <E extends Exception> T with(Renderer setups, Out.Writing<E> writing) throws E {
    Dispatcher outer = dispatcher;
    dispatcher = render.dispatcher((TableRenderer) setups);
    try {
      writing.write();
    } finally {
      dispatcher = outer;
    }
    return self();
  }

  public final T write(Fragment fragment) {
    render.sink.fragment((Captured) fragment);
    if (render.tracing != null) {
      ((Captured) fragment).onWrite.forEach(render.tracing::use);
    }
    return self();
  }

  public final T verbatim(XmlNode node, Verbatim style) {
    Sink sink = render.sink;
    String wrapper = style == Verbatim.INLINE ? "verbatim:inline" : "verbatim:block";
    switch (style) {
      case BARE -> text(node.toXml());
      case PRETTY -> {
        Tree tree = used(node);
        sink.code(
            true,
            () ->
                sink.withWhitespace(
                    Whitespace.KEEP_ALL,
                    () -> tree.walk(((Node) node).id, new PrettyPrinter(tree, sink))));
      }
      case INLINE, BLOCK -> {
        if (bindingOf(node).named(wrapper) >= 0) {
          return call(wrapper, node);
        }
        boolean block = style == Verbatim.BLOCK;
        sink.code(
            block,
            () ->
                sink.withWhitespace(
                    block ? Whitespace.KEEP_ALL : Whitespace.COLLAPSE, () -> text(node.toXml())));
      }
    }
    return self();
  }

  public final <E extends Exception> Fragment capture(Out.Writing<E> writing) throws E {
    return render.capture(writing);
  }

  public final boolean hasSetup(String name) {
    return dispatcher.hasSetup(name);
  }

  public final Format format() {
    return render.format;
  }

  final Binding bindingOf(XmlNode node) {
    return dispatcher.bindingOf(((Node) node).view().document);
  }

  /** The node's tree, noting that all the node's text is written. */
  final Tree used(XmlNode node) {
    Binding binding = bindingOf(node);
    if (render.tracing != null) {
      render.tracing.used(binding.document, ((Node) node).id);
    }
    return binding.tree;
  }
}
