package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;

import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A compiled name test. */
final class NameFilter {
  private final boolean negated;
  private final Name[] names;

  /** The {@linkplain XmlName#bitOf bits} of all the names that may be listed. */
  private final long bits;

  private final List<String> locals;

  NameFilter(NameTest test) {
    negated = test.negated();
    names = new Name[test.names().size()];
    Set<String> listed = new LinkedHashSet<>();
    long all = 0;
    for (int i = 0; i < names.length; i++) {
      Name name = test.names().get(i);
      // A document's names are interned, so that equal ones are found without reading them.
      String local = name.local() == null ? null : name.local().intern();
      names[i] = new Name(name.prefix(), name.uri(), local, name.at());
      all |= local == null ? -1 : XmlName.bitOf(local);
      if (local != null) {
        listed.add(local);
      }
    }
    bits = all;
    locals = negated || all == -1 ? List.of() : List.copyOf(listed);
  }

  /** Text, comments and instructions never pass. */
  boolean passes(Tree tree, int node) {
    int id = tree.nameId(node);
    if (id < NameTable.FIRST_NAME) {
      return negated && id == DOCUMENT;
    }
    return ((bits & tree.names().bit(id)) != 0 && isListed(tree.names().get(id))) != negated;
  }

  /** For the node at which an lpath starts. An instruction's name is its target. */
  boolean passesNonElement(XmlName name) {
    return isListed(name) != negated;
  }

  /** The only local names that can pass, or none if any can. */
  List<String> locals() {
    return locals;
  }

  /** Whether the tree surely has no element that passes. */
  boolean isAbsentFrom(Tree tree) {
    for (int i = 0; i < locals.size(); i++) {
      if (tree.names().mayHave(locals.get(i))) {
        return false;
      }
    }
    return !locals.isEmpty();
  }

  boolean isAny() {
    return negated && names.length == 0;
  }

  /** Whether this is one name without a prefix. */
  boolean isOneLocalName() {
    return locals.size() == 1 && names.length == 1 && names[0].prefix() == null;
  }

  private boolean isListed(XmlName name) {
    for (Name listed : names) {
      if (listed.matchesElement(name.prefix(), name.uri(), name.local())) {
        return true;
      }
    }
    return false;
  }
}
