package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.tree.WrittenSource.DeclaredAttribute;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Changes a tree, and keeps its links, labels and indexes right. */
public final class TreeEditor {
  private final Tree tree;

  public TreeEditor(Tree tree) {
    this.tree = tree;
  }

  /**
   * Inserts what {@code content} builds before a child of the parent, or at the end if that is
   * {@code NONE}. Returns the first new node, or {@code NONE} if there is none.
   */
  public int insert(int parent, int before, Consumer<TreeBuilder> content) {
    Edits edits = startEdit(parent);
    edits.links().reshape(tree, parent);
    int first = tree.size();
    TreeBuilder builder = new TreeBuilder(tree, parent);
    builder.from(tree.origin(parent));
    try {
      content.accept(builder);
    } finally {
      tree.seal();
      edits.links().cover(tree, first);
      edits.attributes().cover(tree, first);
      edits.garbage().nodesAdded(tree.size());
    }
    if (first < tree.size()) {
      linkIn(edits, first, parent, before);
    }
    for (int node = first; tree.isLossless() && node < tree.size(); node++) {
      supplyDefaults(node);
    }
    return first < tree.size() ? first : NONE;
  }

  public void delete(int node) {
    int parent = tree.parent(node);
    if (parent == NONE) {
      return;
    }
    Edits edits = startEdit(parent);
    Indexes indexes = tree.indexesIfAny();
    if (indexes != null) {
      indexes.removeSubtree(tree, node);
    }
    if (!tree.isDeleted(node)) {
      for (int below = node; below != NONE; below = tree.nextInMemory(below, node)) {
        edits.deleted().set(below);
      }
    }
    edits.links().reshape(tree, parent);
    edits.links().remove(node, parent);
    edits.ownTexts().childRemoved(tree, parent, node);
    tree.setParent(node, NONE);
    if (tree.isText(node)) {
      edits.garbage().textDeleted(tree, node);
      edits.garbage().freeIfMuch(tree, edits.attributes());
    }
  }

  /**
   * Moves a node before a child of a parent, or to its end. Neither is deleted, and the node does
   * not hold the parent.
   */
  public void move(int node, int parent, int before) {
    if (node == before) {
      return;
    }
    int oldParent = tree.parent(node);
    tree.loadContent(oldParent);
    Edits edits = startEdit(parent);
    Links links = edits.links();
    Indexes indexes = tree.indexesIfAny();
    if (indexes != null) {
      indexes.removeSubtree(tree, node);
    }
    links.reshape(tree, oldParent);
    links.reshape(tree, parent);
    edits.departures().note(node, oldParent, links.next(node), tree.version());
    links.remove(node, oldParent);
    int preceding = preceding(links, parent, before);
    int following = following(parent, before);
    tree.setParent(node, parent);
    links.insert(node, parent, before);
    edits.ownTexts().childRemoved(tree, oldParent, node);
    edits.ownTexts().childAdded(tree, parent, node);
    edits.labels().label(tree, node, measure(node), preceding, following);
    if (indexes != null) {
      indexes.addSubtree(tree, node);
    }
  }

  public void rename(int element, XmlName name) {
    startEdit(element);
    List<Index> affected = takeOut(element, Grouping.ByName.class::isInstance);
    tree.setNameId(element, tree.names().idOf(name));
    affected.forEach(index -> index.add(tree, element));
    supplyDefaults(element);
  }

  /** Sets an attribute, or with null removes it. */
  public void setAtt(int element, XmlName name, @Nullable String value) {
    Edits edits = startEdit(element);
    int from = tree.attFrom(element);
    int to = tree.attTo(element);
    int old = Attributes.find(tree, element, name.uri(), name.local());
    if (old == Attributes.ABSENT || !tree.attValue(old).equals(value)) {
      unspell(element, (old == Attributes.ABSENT ? name : tree.attName(old)).qualified());
    }

    // All the element's attributes move to the end of the arrays, where there is room.
    int newFrom = tree.attCount();
    TreeBuilder builder = new TreeBuilder(tree, NONE);
    for (int i = from; i < to; i++) {
      if (i != old) {
        tree.copyAttribute(tree.attNameId(i), tree, i);
      } else if (value != null) {
        builder.attribute(tree.attNameId(i), value);
      }
    }
    if (old != Attributes.ABSENT) {
      tree.setSpelling(element, tree.spelling(element).with(tree.attName(old).qualified(), null));
    } else if (value != null) {
      builder.attribute(tree.names().idOf(name), value);
    }

    List<Index> affected =
        takeOut(
            element,
            by -> by instanceof Grouping.ByAttribute att && att.name().endsWith(name.local()));
    edits.attributes().set(element, newFrom, tree.attCount());
    edits.attributes().noteChanged(name.bit());
    affected.forEach(index -> index.add(tree, element));
    edits.garbage().attributesReplaced(tree.attWeight(from, to));
    edits.garbage().freeIfMuch(tree, edits.attributes());
  }

  /** Gives a comment another text, which is written afresh. */
  public void setComment(int comment, String text) {
    Edits edits = startEdit(comment);
    int old = tree.attFrom(comment);
    new TreeBuilder(tree, NONE).attribute(tree.attNameId(old), text);
    edits.attributes().set(comment, tree.attCount() - 1, tree.attCount());
    tree.setSpelling(comment, tree.spelling(comment).withMarkup(""));
    edits.garbage().attributesReplaced(tree.attWeight(old, old + 1));
    edits.garbage().freeIfMuch(tree, edits.attributes());
  }

  /** Gives an element's tags another spelling, which must mean the same. */
  public void spell(int element, Spelling spelling) {
    startEdit(element);
    tree.setSpelling(element, spelling);
  }

  /** Takes out the line end that followed a comment or instruction beside a lossless root. */
  public void dropLineEndAfter(int node) {
    startEdit(Tree.DOCUMENT);
    WrittenSource source = tree.written();
    if (source != null && node < source.original().size()) {
      tree.keepWritten(source.withoutLineEndBefore(node + 1));
    }
  }

  /** Whether a node has text other than white space among its children. */
  public boolean hasOwnText(int parent) {
    return startEdit(parent).ownTexts().areIn(tree, parent);
  }

  /** An inserted tag has no original to compare with, so a changed value must be marked here. */
  private void unspell(int element, String attribute) {
    WrittenSource source = tree.written();
    Spelling spelling = tree.spelling(element);
    if (source != null && element >= source.original().size() && !spelling.markup().isEmpty()) {
      StartTag tag = StartTag.of(spelling).unspelling(written -> written.name().equals(attribute));
      tree.setSpelling(element, spelling.withMarkup(tag.markup()));
    }
  }

  /** A lossless document is saved with its DTD, whose defaults then hold for a new element too. */
  private void supplyDefaults(int node) {
    WrittenSource source = tree.written();
    if (source == null || !tree.isElement(node)) {
      return;
    }
    Map<String, DeclaredAttribute> dtd = source.dtd().apply(tree.name(node).qualified());
    dtd.forEach(
        (name, declared) -> {
          if (declared.defaultValue() == null
              || name.matches("xmlns(:.*)?")
              || Attributes.value(tree, node, name) != null) {
            return;
          }
          String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
          String local = name.substring(name.indexOf(':') + 1);
          String uri = prefix.isEmpty() ? "" : uriOf(prefix, node, dtd);
          if (uri != null && Attributes.value(tree, node, uri, local) == null) {
            setAtt(node, XmlName.of(prefix, local, uri), declared.defaultValue());
            tree.setSpelling(node, tree.spelling(node).with(name, Spelling.Value.DEFAULT));
          }
        });
  }

  /** What a prefix means at an element, or else what its DTD would make it mean there. */
  private @Nullable String uriOf(String prefix, int element, Map<String, DeclaredAttribute> dtd) {
    String uri =
        prefix.equals("xml")
            ? XMLConstants.XML_NS_URI
            : Attributes.namespacesAt(tree, element).getOrDefault(prefix, "");
    DeclaredAttribute declared = dtd.get("xmlns:" + prefix);
    return !uri.isEmpty() ? uri : declared == null ? null : declared.defaultValue();
  }

  private void linkIn(Edits edits, int first, int parent, int before) {
    int preceding = preceding(edits.links(), parent, before);
    int following = following(parent, before);
    for (int root = first; root < tree.size(); root = tree.endAsLoaded(root)) {
      edits.links().insert(root, parent, before);
      edits.ownTexts().childAdded(tree, parent, root);
    }
    edits.labels().label(tree, first, tree.size() - first, preceding, following);
    if (tree.isDeleted(parent)) {
      edits.deleted().set(first, tree.size());
    }
    Indexes indexes = tree.indexesIfAny();
    for (int root = first; indexes != null && root < tree.size(); root = tree.endAsLoaded(root)) {
      indexes.addSubtree(tree, root);
    }
  }

  /** The node that a new child would come after in document order. */
  private int preceding(Links links, int parent, int before) {
    int previous = before == NONE ? links.last(parent) : links.previous(before);
    return previous == NONE ? parent : tree.lastBelow(previous);
  }

  private int following(int parent, int before) {
    return before != NONE ? before : tree.skipInMemory(parent, NONE);
  }

  /** Returns the number of nodes in a subtree, and tells the tree how deep they stand. */
  private int measure(int root) {
    int depth = 0;
    for (int above = tree.parent(root); above > Tree.DOCUMENT; above = tree.parent(above)) {
      depth++;
    }
    int[] depthAndCount = {depth, 0};
    tree.walk(
        root,
        new Tree.Visitor() {
          @Override
          public void enter(int node) {
            tree.noteDepth(++depthAndCount[0]);
            depthAndCount[1]++;
          }

          @Override
          public void leave(int node) {
            depthAndCount[0]--;
          }
        });
    return depthAndCount[1];
  }

  /** Takes an element out of the indexes in which its group may change, and returns those. */
  private List<Index> takeOut(int element, Predicate<Grouping> mayChange) {
    Indexes indexes = tree.indexesIfAny();
    if (indexes == null) {
      return List.of();
    }
    List<Index> affected = indexes.covering(tree, element);
    affected.removeIf(index -> !mayChange.test(index.grouping()));
    affected.forEach(index -> index.remove(tree, element));
    return affected;
  }

  private Edits startEdit(int node) {
    tree.loadContent(node);
    return tree.startEdit();
  }
}
