package dev.xmlsetup.internal.node;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.eval.BoundNodes;
import dev.xmlsetup.internal.eval.DataModel;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the values that a user passes to an XPath into XPath's four types. */
final class BoundValues {
  private BoundValues() {}

  /** Each becomes a {@code String}, a {@code Double}, a {@code Boolean} or {@link BoundNodes}. */
  static Object[] of(Object[] given) {
    Object[] values = given.length == 0 ? given : new Object[given.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = of(given[i], i + 1);
    }
    return values;
  }

  static List<Type> typesOf(Object[] values) {
    if (values.length == 0) {
      return List.of();
    }
    Type[] types = new Type[values.length];
    for (int i = 0; i < types.length; i++) {
      types[i] =
          values[i] instanceof String
              ? Type.STRING
              : values[i] instanceof Double
                  ? Type.NUMBER
                  : values[i] instanceof Boolean ? Type.BOOLEAN : Type.NODES;
    }
    return List.of(types);
  }

  /** The number under which an XPath knows a node of its own document. */
  static int numberIn(View view, XmlNode node) {
    int id = ((Node) node).id();
    if (!node.equals(view.node(id)) || id >= view.tree().size()) {
      throw new IllegalArgumentException(
          node
              + " is a node of another document, so this XPath can only compare it or take its string. Call xpath on that node itself.");
    }
    return DataModel.whole(view.tree(), id);
  }

  private static Object of(@Nullable Object value, int number) {
    if (value instanceof CharSequence || value instanceof Character) {
      return value.toString();
    }
    if ((value instanceof Long || value instanceof BigInteger)
        && new BigInteger(value.toString()).abs().bitLength() > 53) {
      throw new IllegalArgumentException(
          "$"
              + number
              + " is "
              + value
              + ", which XPath's numbers cannot tell from its neighbours. Pass it as a string.");
    }
    if (value instanceof Number amount) {
      // Widened, 0.1f would not equal the 0.1 of a document.
      return amount instanceof Float
          ? Double.valueOf(amount.toString())
          : Double.valueOf(amount.doubleValue());
    }
    if (value instanceof Boolean || value instanceof SelectedNodes) {
      return value;
    }
    if (value instanceof SimpleValue simple) {
      return simple.value();
    }
    if (value instanceof XmlNode node) {
      return new Handles(List.of(node));
    }
    if (value instanceof Collection<?> many && many.stream().allMatch(XmlNode.class::isInstance)) {
      return new Handles(many.stream().map(XmlNode.class::cast).toList());
    }
    throw new IllegalArgumentException(
        "$"
            + number
            + " is "
            + (value == null
                ? "null"
                : value instanceof Collection
                    ? "a collection of something other than nodes"
                    : "a " + value.getClass().getName())
            + ". Pass a string, a number, a boolean, a node or a list of nodes.");
  }

  private record Handles(List<XmlNode> handles) implements BoundNodes {
    @Override
    public Selection in(Nodes nodes) {
      Selection list = Selection.empty(nodes);
      handles.forEach(handle -> list.add(numberIn((View) nodes, handle)));
      return list;
    }

    @Override
    public List<String> texts() {
      return handles.stream()
          .map(Node.class::cast)
          .distinct()
          .sorted(Comparator.comparingLong(node -> node.view().tree().order(node.id())))
          .map(Node::text)
          .toList();
    }
  }
}
