package dev.xmlsetup.processor.generate;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.internal.syntax.XPathParser;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.spi.Values;
import dev.xmlsetup.spi.XPathFunctions;
import java.util.Optional;

/**
 * The code for what the XPath of one {@code @Select} gives from {@code node}: generated if it can
 * be, and otherwise a call of the runtime.
 */
final class XPathSelect {
  private final PathWriter paths;
  private final Expr xpath;
  private final Code evaluated;

  XPathSelect(PathWriter paths, ParsedPath path) {
    this.paths = paths;
    this.xpath = requireNonNull(path.query().xpath());
    this.evaluated = Code.atom("nodes.xpath($S, node)", path.text());
  }

  Code first() {
    return Generatable.is(xpath)
        ? paths.first(((Expr.Path) xpath).steps(), "node")
        : Code.atom("$T.first($L)", Values.class, evaluated);
  }

  Code all() {
    return Generatable.is(xpath)
        ? paths.all(((Expr.Path) xpath).steps(), "node")
        : Code.atom("$T.all($L)", Values.class, evaluated);
  }

  Code texts() {
    return Generatable.is(xpath)
        ? Code.atom("$T.withoutNil($L).map(nodes::read)", Values.class, all())
        : Code.atom("$T.texts($L)", Values.class, evaluated);
  }

  /**
   * The text to convert, which is null if nothing is selected. With {@code mayBeAbsent}, so is that
   * of NaN.
   */
  Code text(boolean mayBeAbsent, boolean isForString) {
    if (xpath.type() == Type.NODES && Generatable.is(xpath)) {
      return Code.atom("nodes.read($L)", CallWriter.unlessNil(first()));
    }
    Expr value = xpath.type() == Type.NODES ? XPathParser.firstString(xpath) : xpath;
    Code generated = Generatable.is(value) ? paths.expressions.value(value, "node") : null;
    if (xpath.type() == Type.NUMBER && !isForString) {
      return Code.atom(
          "$T.ofNumber($L, $L)",
          Values.class,
          generated != null ? generated : Code.atom("$L.number()", evaluated),
          mayBeAbsent);
    }
    if (xpath.type() == Type.NUMBER && mayBeAbsent) {
      return Code.atom(
          "$T.of($L.text()).filter(text -> !text.equals($S)).orElse(null)",
          Optional.class,
          evaluated,
          "NaN");
    }
    if (generated == null) {
      return xpath.type() == Type.NODES
          ? Code.atom("$T.firstText($L)", Values.class, evaluated)
          : Code.atom("$L.text()", evaluated);
    }
    return value.type() == Type.STRING
        ? generated
        : Code.atom("$T.string($L)", XPathFunctions.class, generated);
  }
}
