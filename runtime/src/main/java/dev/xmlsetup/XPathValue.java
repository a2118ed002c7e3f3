package dev.xmlsetup;

import dev.xmlsetup.internal.node.SelectedNodes;
import dev.xmlsetup.internal.node.SimpleValue;
import java.util.Iterator;
import java.util.List;

/**
 * The result of {@link XmlNode#xpath}: nodes, a string, a number or a boolean. The methods convert
 * between these as XPath does.
 *
 * <pre>{@code
 * for (XmlNode line : order.xpath("line[price > 100]")) {
 *   String name = line.xpath("normalize-space(name)").text();
 * }
 * double total = order.xpath("sum(line/price)").number();
 * List<String> codes = order.xpath("line/@code").texts();
 * }</pre>
 *
 * <p>The nodes are those that matched when {@code xpath} was called, whatever is edited afterwards.
 * The text of an element is read when you ask for it.
 */
public sealed interface XPathValue extends Iterable<XmlNode> permits SelectedNodes, SimpleValue {
  /**
   * The selected nodes in document order, as a list that cannot be changed. It is empty if nothing
   * matches.
   *
   * @throws LpathException if the XPath gives a string, a number or a boolean, or selects
   *     attributes, which are not {@link XmlNode}s
   */
  List<XmlNode> nodes();

  /**
   * The value as XPath's {@code string()} gives it: the text of the first node, or "" if nothing
   * matches.
   */
  String text();

  /**
   * The text of each selected node or attribute, in document order. For any other value, its one
   * {@link #text()}.
   */
  List<String> texts();

  /**
   * The value as XPath's {@code number()} gives it: NaN if nothing matches, or if the text is not a
   * number.
   */
  double number();

  /**
   * The value as XPath's {@code boolean()} gives it: whether anything matches, a string is not
   * empty, or a number is neither 0 nor NaN.
   */
  boolean isTrue();

  /**
   * Iterates over {@link #nodes()}.
   *
   * @throws LpathException as {@link #nodes()} does
   */
  @Override
  default Iterator<XmlNode> iterator() {
    return nodes().iterator();
  }
}
