package dev.xmlsetup.internal.style;

import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.eval.Lpaths;
import dev.xmlsetup.internal.eval.UserFunctions;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.node.Vocabulary;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.ElementNames;
import dev.xmlsetup.internal.util.Lazy;
import dev.xmlsetup.internal.util.NameNumbers;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.SetupTable;
import dev.xmlsetup.trace.SetupInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The setups that one class declares, as they stand in the class that is instantiated: itself, or a
 * subclass that may have annotated some of them anew.
 */
public final class StyleClass {
  private final ClassDescription own;
  private final SetupTable<Object> table;
  private final SetupTable<?> instantiated;
  private final Lpaths lpaths;
  private final NameNumbers nameNumbers;
  private final List<String> names;
  private final boolean[] replaced;

  /** The classes that may have a function, in the order in which they are asked. */
  private final List<ClassDescription> functionOwners = new ArrayList<>();

  private final Lazy<List<SetupInfo>> infos = new Lazy<>();

  /** {@code lineage} ends in the class that is instantiated, and has this one at {@code place}. */
  StyleClass(List<ClassDescription> lineage, int place) {
    own = lineage.get(place);
    table = untyped(own.table);
    nameNumbers = new NameNumbers(own.names);
    names = List.copyOf(own.names.keySet());
    replaced = new boolean[own.methods.size()];
    instantiated = lineage.get(lineage.size() - 1).table;

    // A name that this class knows keeps its meaning, and subclasses only add others.
    Dialect known = Dialect.PLAIN;
    Dialect added = Dialect.PLAIN;
    for (int i = 0; i < lineage.size(); i++) {
      ClassDescription member = lineage.get(i);
      if (i <= place) {
        known = known.plus(member.dialect());
        functionOwners.add(0, member);
      } else {
        added = added.plus(member.dialect());
        functionOwners.add(place + 1, member);
        for (int method = 0; method < own.methods.size(); method++) {
          if (member.annotatesAnew(own.methods.get(method))) {
            replaced[method] = true;
          }
        }
      }
    }
    lpaths = new Lpaths(added.onlyAdding().plus(known));
  }

  public Dialect dialect() {
    return lpaths.dialect();
  }

  public List<SetupMethod> methods() {
    return own.methods;
  }

  /** Whether a subclass has annotated the method anew, so that it plays no part here. */
  public boolean isReplaced(int method) {
    return replaced[method];
  }

  /** A method with its place in the source. */
  public SetupInfo info(int method) {
    return infos.get(() -> SourceLines.describe(own)).get(method);
  }

  /** The last setup before a given one that selects the node, or {@link SetupTable#NO_SETUP}. */
  public int match(View nodes, int node, int before, boolean asksByName, boolean asksAnyName) {
    int found = before;
    do {
      int byName = asksByName ? table.matchByName(nodes, node, found) : SetupTable.NO_SETUP;
      found =
          Math.max(
              byName < found ? byName : SetupTable.NO_SETUP,
              asksAnyName ? table.matchAnyName(nodes, node, found) : SetupTable.NO_SETUP);
    } while (found >= 0 && replaced[found]);
    return found;
  }

  /** The same for a text, a comment or an instruction. */
  public int matchLeaf(Nodes nodes, int node, int before) {
    int found = before;
    do {
      found = table.matchLeaf(nodes, node, found);
    } while (found >= 0 && replaced[found]);
    return found;
  }

  public boolean matchesLeaves() {
    return own.matchesLeaves;
  }

  /** How the XPaths in the class's annotations name elements. */
  public ElementNames elementNames() {
    return own.elementNames;
  }

  public void call(int method, Nodes nodes, int node, Out out) throws Throwable {
    table.call(nodes.setups(), method, nodes, node, out);
  }

  /** What this class lends to the nodes that one of its instances is handed. */
  public Vocabulary vocabulary(Object setups) {
    return new Vocabulary(
        lpaths,
        new InstanceFunctions(functionOwners, setups),
        new Vocabulary.Generated(table, setups, nameNumbers, names));
  }

  ClassDescription description() {
    return own;
  }

  SetupTable<?> instantiated() {
    return instantiated;
  }

  @SuppressWarnings("unchecked") // a table is only ever given an instance of its own class
  private static SetupTable<Object> untyped(SetupTable<?> table) {
    return (SetupTable<Object>) table;
  }

  private record InstanceFunctions(List<ClassDescription> owners, Object setups)
      implements UserFunctions {
    @Override
    public @Nullable Object apply(String name, List<XmlNode> list, List<Object> arguments) {
      for (ClassDescription owner : owners) {
        Integer number = owner.functionNumbers.get(name);
        if (number != null) {
          return untyped(owner.table).apply(setups, number, list, arguments);
        }
      }
      return UserFunctions.NONE.apply(name, list, arguments);
    }
  }
}
