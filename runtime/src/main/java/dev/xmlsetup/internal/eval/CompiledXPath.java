package dev.xmlsetup.internal.eval;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.ElementNames;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.spi.Selection;
import org.jspecify.annotations.Nullable;

/** An XPath, ready to run with values of certain types. Threads share it. */
public final class CompiledXPath {
  private final String text;
  private final Query query;
  private final Expr source;
  private final ElementNames elementNames;
  private final Compiled.@Nullable NodeSet nodes;
  private final Compiled.@Nullable Any value;

  CompiledXPath(String text, Query query) {
    this.text = text;
    this.query = query;
    this.source = requireNonNull(query.xpath());
    this.elementNames = ElementNames.in(source);
    this.nodes = source.type() == Type.NODES ? NodeSetCompiler.nodes(source) : null;
    this.value = nodes == null ? ValueCompiler.as(source.type(), source) : null;
  }

  public String text() {
    return text;
  }

  public boolean givesNodes() {
    return nodes != null;
  }

  /** Whether it is {@code .} and no more. */
  public boolean isContextNode() {
    return source instanceof Expr.Path path && path.isContextNode();
  }

  public ElementNames elementNames() {
    return elementNames;
  }

  /** Fails unless what it gives are {@code XmlNode}s. */
  public void requireNodes() {
    query.requireNodes(text);
  }

  /** The {@code String}, {@code Double} or {@code Boolean} of an XPath that gives no nodes. */
  public Object value(Evaluation run) {
    return requireNonNull(requireNonNull(value).of(run, run.current(), Compiled.NO_LIST));
  }

  /** The nodes in document order, as the {@link DataModel} numbers them. */
  public Selection select(Evaluation run) {
    return requireNonNull(nodes).of(run, run.current(), Compiled.NO_LIST);
  }

  /** The first node, or {@code NONE}. */
  public int first(Evaluation run) {
    return requireNonNull(nodes).first(run, run.current(), Compiled.NO_LIST);
  }

  public boolean selectsAny(Evaluation run) {
    return requireNonNull(nodes).exists(run, run.current(), Compiled.NO_LIST);
  }
}
