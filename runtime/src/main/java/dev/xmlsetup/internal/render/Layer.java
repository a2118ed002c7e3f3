package dev.xmlsetup.internal.render;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.eval.UserFunctions;
import dev.xmlsetup.internal.node.Scope;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.SetupTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One table in the stack of a class. {@code chain} holds the tables of the class that is
 * instantiated and of its superclasses, nearest first; they share an instance and a dialect.
 */
final class Layer {
  final TableInfo info;
  final List<TableInfo> chain;
  final Dialect dialect;

  /** The methods that a subclass has annotated anew. */
  final BitSet replaced = new BitSet();

  final List<Integer> preparations = new ArrayList<>();
  final SetupTable<Object> table;

  private Layer(TableInfo info, List<TableInfo> chain, Dialect dialect) {
    this.info = info;
    this.chain = chain;
    this.dialect = dialect;
    this.table = untyped(info);
    for (int i = 0; i < info.methods.size(); i++) {
      for (TableInfo subclass : chain) {
        if (subclass.replaced.contains(List.of(info.type, info.methods.get(i).signature()))) {
          replaced.set(i);
        }
      }
      if (info.methods.get(i).prepares() && !replaced.get(i)) {
        preparations.add(i);
      }
    }
  }

  /**
   * The layers of a class in rising precedence: its superclass's, those of included classes, and
   * its own.
   */
  static List<Layer> stack(SetupTable<?> table) {
    List<Layer> layers = new ArrayList<>();
    addTo(layers, table, new HashSet<>());
    return layers;
  }

  private static void addTo(List<Layer> layers, SetupTable<?> table, Set<SetupTable<?>> seen) {
    if (!seen.add(table)) {
      return;
    }
    List<TableInfo> chain = new ArrayList<>();
    for (SetupTable<?> next = table; next != null; next = chain.get(chain.size() - 1).superclass) {
      chain.add(TableInfo.of(next));
    }
    Dialect dialect = Dialect.PLAIN;
    for (int i = chain.size() - 1; i >= 0; i--) {
      dialect = dialect.plus(chain.get(i).dialect());
    }
    for (int i = chain.size() - 1; i >= 0; i--) {
      for (SetupTable<?> included : chain.get(i).included) {
        addTo(layers, included, seen);
      }
      layers.add(new Layer(chain.get(i), chain, dialect));
    }
  }

  /** The table of the class that is instantiated. */
  SetupTable<?> leaf() {
    return chain.get(0).table;
  }

  /** The last setup before a given one that selects the node. */
  int match(Nodes nodes, int node, int before) {
    int found = before;
    do {
      int byName = table.matchByName(nodes, node, found);
      found =
          Math.max(
              byName < found ? byName : SetupTable.NO_SETUP,
              info.matchesAnyName ? table.matchAnyName(nodes, node, found) : SetupTable.NO_SETUP);
    } while (found >= 0 && replaced.get(found));
    return found;
  }

  Scope scope(Object setups) {
    UserFunctions functions = (name, list, arguments) -> apply(setups, name, list, arguments);
    return new Scope(dialect, functions, info.names, table, setups);
  }

  @SuppressWarnings("unchecked") // a table is only ever given an instance of its own class
  private static SetupTable<Object> untyped(TableInfo info) {
    return (SetupTable<Object>) info.table;
  }

  private @Nullable Object apply(
      Object setups, String name, List<XmlNode> list, List<Object> arguments) {
    for (TableInfo owner : chain) {
      Integer number = owner.functionNumbers.get(name);
      if (number != null) {
        return untyped(owner).apply(setups, number, list, arguments);
      }
    }
    return UserFunctions.NONE.apply(name, list, arguments);
  }
}
