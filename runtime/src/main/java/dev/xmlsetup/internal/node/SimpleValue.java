package dev.xmlsetup.internal.node;

import dev.xmlsetup.XPathValue;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.eval.CompiledXPath;
import dev.xmlsetup.spi.XPathFunctions;
import java.util.List;

/**
 * What an XPath gives that selects no nodes: a {@code String}, a {@code Double} or a {@code
 * Boolean}.
 */
public record SimpleValue(CompiledXPath xpath, Object value) implements XPathValue {
  @Override
  public List<XmlNode> nodes() {
    xpath.requireNodes();
    throw new IllegalStateException(xpath.text() + " gives nodes after all");
  }

  @Override
  public String text() {
    return value instanceof Double number ? XPathFunctions.string(number) : value.toString();
  }

  @Override
  public List<String> texts() {
    return List.of(text());
  }

  @Override
  public double number() {
    return value instanceof Double number
        ? number
        : value instanceof Boolean truth
            ? XPathFunctions.number(truth)
            : XPathFunctions.number(text());
  }

  @Override
  public boolean isTrue() {
    return value instanceof Boolean truth
        ? truth
        : value instanceof Double number
            ? XPathFunctions.isTrue(number)
            : XPathFunctions.isTrue(text());
  }

  @Override
  public String toString() {
    return text();
  }
}
