package dev.xmlsetup.internal.render;

import static java.util.Objects.requireNonNull;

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
import dev.xmlsetup.internal.style.SetupId;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Decimals;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods of {@link Out}, for all formats. {@code T} is what they return to chain. */
abstract class BaseOutput<T extends Out> {
  private final RenderSession session;
  private final SessionOutput output;

  /**
   * It is cast only once. Generated code casts it to another interface, and a JVM before 23 makes
   * threads wait for each other when casts to two interfaces alternate.
   */
  private final T self;

  /** The mode whose setups are flushed through. It is set before the first setup runs. */
  private @Nullable Mode mode;

  @SuppressWarnings("unchecked") // each subclass implements its T
  BaseOutput(RenderSession session) {
    this.self = (T) this;
    this.session = session;
    this.output = session.output();
  }

  static BaseOutput<?> of(RenderSession session) {
    return switch (session.output().format()) {
      case HTML, XML -> new MarkupOutput(session);
      case TEX -> new TexOutput(session);
      case TEXT -> new PlainOutput(session);
    };
  }

  final void switchTo(Mode other) {
    mode = other;
  }

  final T self() {
    return self;
  }

  public final T text(CharSequence text) {
    sink().text(text.toString());
    return self();
  }

  public final T text(long number) {
    return text(Long.toString(number));
  }

  public final T text(double number) {
    return text(Decimals.of(number));
  }

  public final T text(float number) {
    return text(Decimals.of(number));
  }

  public final T text(BigDecimal number) {
    return text(number.toPlainString());
  }

  public final T text(char character) {
    return text(String.valueOf(character));
  }

  public final T raw(String markup) {
    sink().raw(markup);
    return self();
  }

  public final T flush(XmlNode node) {
    SetupMatcher matcher = matcherOf(node);
    int id = ((Node) node).id();
    if (matcher.tree().isText(id)) {
      dispatcher().walk().latestText(matcher, id);
    } else {
      dispatcher().walk().content(matcher, id);
    }
    return self();
  }

  public final T flush(XmlNode node, Whitespace whitespace) {
    sink().withWhitespace(whitespace, () -> flush(node));
    return self();
  }

  public final T flush(XmlNode node, String lpath, Object... values) {
    new MatchWriter(dispatcher(), (Node) node, lpath, values).write(true);
    return self();
  }

  public final T flushExcept(XmlNode node, String lpath, Object... values) {
    Set<Integer> unwanted = new HashSet<>();
    SetupMatcher matcher = matcherOf(node);
    for (XmlNode match : node.all(lpath, values)) {
      if (!match.parent().equals(Optional.of(node))) {
        throw new IllegalArgumentException(
            "flushExcept leaves out children, and "
                + match
                + " is no child. Write /name for children, or give deeper elements a setup that writes nothing.");
      }
      unwanted.add(((Node) match).id());
    }
    dispatcher().walk().contentExcept(matcher, ((Node) node).id(), unwanted::contains);
    return self();
  }

  public final T all(XmlNode node, String lpath, Object... values) {
    new MatchWriter(dispatcher(), (Node) node, lpath, values).write(false);
    return self();
  }

  public final T apply(XmlNode node) {
    dispatcher().apply(matcherOf(node), ((Node) node).id());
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
    dispatcher().call(matcherOf(node), ((Node) node).id(), setup);
    return self();
  }

  public final T call(Setup setup, XmlNode node) {
    dispatcher().call(matcherOf(node), (Node) node, setup);
    return self();
  }

  public final T next() {
    dispatcher().next();
    return self();
  }

  public final <E extends Exception> T with(Renderer setups, Out.Writing<E> writing) throws E {
    session.requireParams(((StandardRenderer) setups).params());
    Mode outer = mode;
    mode = session.mode(((StandardRenderer) setups).style());
    try {
      writing.write();
    } finally {
      mode = outer;
    }
    return self();
  }

  public final T write(Fragment fragment) {
    output.write((Captured) fragment);
    TraceReporter trace = session.trace();
    if (trace != null) {
      trace.written((Captured) fragment);
    }
    return self();
  }

  public final T verbatim(XmlNode node, Verbatim style) {
    Sink sink = sink();
    String wrapper = style == Verbatim.INLINE ? "verbatim:inline" : "verbatim:block";
    switch (style) {
      case BARE -> text(node.toXml());
      case PRETTY -> {
        Tree tree = treeToWrite(node);
        sink.code(
            true,
            () ->
                sink.withWhitespace(
                    Whitespace.KEEP_ALL,
                    () -> tree.walk(((Node) node).id(), new PrettyPrinter(tree, sink))));
      }
      case INLINE, BLOCK -> {
        if (matcherOf(node).style().named(wrapper) != SetupId.NOTHING) {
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
    TraceReporter trace = session.trace();
    return trace == null ? output.capture(writing) : trace.capture(output, writing);
  }

  public final <E extends Exception> T document(String path, Out.Writing<E> writing) throws E {
    output.document(path, writing);
    return self();
  }

  public final String linkTo(XmlNode target) {
    return output.linkTo(matcherOf(target).handle(((Node) target).id()));
  }

  public final String linkTo(String path) {
    return output.linkTo(path);
  }

  public final boolean hasSetup(String name) {
    return dispatcher().hasSetup(name);
  }

  public final Format format() {
    return output.format();
  }

  final Sink sink() {
    return output.sink();
  }

  final RenderSession session() {
    return session;
  }

  final Mode mode() {
    return requireNonNull(mode);
  }

  final Tree mainTree() {
    return session.mainTree();
  }

  final SetupMatcher matcherOf(XmlNode node) {
    return mode().matcherOf(node);
  }

  /** The node's tree. A trace is told that all the node's text is written. */
  final Tree treeToWrite(XmlNode node) {
    SetupMatcher matcher = matcherOf(node);
    TraceReporter trace = session.trace();
    if (trace != null) {
      trace.written(matcher.document(), ((Node) node).id());
    }
    return matcher.tree();
  }

  private Dispatcher dispatcher() {
    return mode().dispatcher();
  }
}
