package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.tree.Grouping;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiled name test. */
final class NameFilter {
  private final NameTest.Kind kind;
  private final boolean negated;
  private final Name[] names;

  /** The {@linkplain XmlName#bitOf bits} of all the names that may be listed. */
  private final long bits;

  private final List<String> locals;
  private final boolean listsElements;

  /** Whether no other kind of node can pass, and the bits of all the elements that can. */
  private final boolean isOnlyOfElements;

  private final long possibleBits;

  // The parts of the first name, which is most often the only one.
  private final @Nullable String firstLocal;
  private final @Nullable String firstUri;
  private final boolean isInAnyNamespace;

  NameFilter(NameTest test) {
    kind = test.kind();
    negated = test.negated();
    names = new Name[test.names().size()];
    Set<String> listed = new LinkedHashSet<>();
    long all = 0;
    for (int i = 0; i < names.length; i++) {
      Name name = test.names().get(i);
      // A document's names are interned, so that equal ones are found without reading them.
      String local = name.local() == null ? null : name.local().intern();
      names[i] =
          new Name(
              name.prefix(), name.uri() == null ? null : name.uri().intern(), local, name.at());
      all |= local == null ? -1 : XmlName.bitOf(local);
      if (local != null) {
        listed.add(local);
      }
    }
    bits = all;
    locals = negated || all == -1 || !isOfElements() ? List.of() : List.copyOf(listed);
    listsElements = !locals.isEmpty();
    isOnlyOfElements = isOfElements();
    possibleBits = listsElements ? all : -1;
    firstLocal = listsElements ? names[0].local() : null;
    firstUri = listsElements ? names[0].uri() : null;
    isInAnyNamespace = listsElements && firstUri == null && names[0].prefix() == null;
  }

  /** For any node but an attribute. */
  @SuppressWarnings("ReferenceEquality") // the names are interned
  boolean passes(Tree tree, int node) {
    int id = tree.nameId(node);
    if (!listsElements) {
      return passesOpenTest(tree, node, id);
    }
    if ((bits & tree.names().bit(id)) == 0) {
      return false;
    }
    XmlName name = tree.names().get(id);
    return (name.local() == firstLocal && (isInAnyNamespace || name.uri() == firstUri))
        || isListed(name);
  }

  /** Rules out most of the nodes below the document node that cannot pass, and none that can. */
  boolean mayPass(Tree tree, int node) {
    return (tree.names().bit(tree.nameId(node)) & possibleBits) != 0 || !isOnlyOfElements;
  }

  private boolean passesOpenTest(Tree tree, int node, int id) {
    if (id < NameTable.FIRST_NAME) {
      return kind == NameTest.Kind.ELEMENT_OR_DOCUMENT
          ? negated && id == DOCUMENT
          : kind != NameTest.Kind.ELEMENT && passesOtherKind(tree, node, id);
    }
    return ((bits & tree.names().bit(id)) != 0 && isListed(tree.names().get(id))) != negated
        && (isOfElements() || kind == NameTest.Kind.NODE);
  }

  private boolean passesOtherKind(Tree tree, int node, int id) {
    return switch (kind) {
      case NODE -> node != NONE && !tree.continuesText(node);
      case TEXT -> tree.isText(node) && !tree.continuesText(node);
      case COMMENT -> id == NameTable.COMMENT;
      case INSTRUCTION -> id == NameTable.INSTRUCTION && isListed(tree.name(node)) != negated;
      default -> false;
    };
  }

  /**
   * For the node at which a step starts, which may be of any kind. An lpath tests only its name,
   * and an instruction's name is its target.
   */
  boolean passesStart(Tree tree, int node) {
    if (DataModel.isAttribute(node)
        ? kind == NameTest.Kind.NODE || kind == NameTest.Kind.ATTRIBUTE
        : kind == NameTest.Kind.ELEMENT_OR_DOCUMENT && !tree.isElement(node) && node != DOCUMENT) {
      return isListed(DataModel.name(tree, node)) != negated;
    }
    return !DataModel.isAttribute(node) && passes(tree, node);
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

  /** The grouping in which the elements that pass are just one group, or null. */
  @Nullable Grouping grouping() {
    if (isOfElements() && negated && names.length == 0) {
      return Grouping.ByName.ANY_ELEMENT;
    }
    if (locals.size() != 1 || names.length != 1) {
      return null;
    }
    return names[0].uri() != null
        ? Grouping.ByName.EXPANDED_NAME
        : names[0].prefix() == null ? Grouping.ByName.LOCAL_NAME : null;
  }

  /** The key of that group. */
  Object groupKey() {
    return negated
        ? Grouping.ByName.ANY_ELEMENT
        : XmlName.of("", locals.get(0), requireNonNullElse(names[0].uri(), "")).expanded();
  }

  private boolean isOfElements() {
    return kind == NameTest.Kind.ELEMENT_OR_DOCUMENT || kind == NameTest.Kind.ELEMENT;
  }

  @SuppressWarnings("ReferenceEquality") // the names are interned
  private boolean isListed(XmlName name) {
    for (Name listed : names) {
      if ((listed.local() == name.local() || listed.local() == null)
          && listed.matchesElement(name.prefix(), name.uri(), name.local())) {
        return true;
      }
    }
    return false;
  }
}
