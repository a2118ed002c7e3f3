package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XPathValue;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.eval.BoundNodes;
import dev.xmlsetup.internal.eval.CompiledXPath;
import dev.xmlsetup.internal.eval.DataModel;
import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Lazy;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.Values;
import dev.xmlsetup.spi.XPathFunctions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that an XPath selects. They are looked up when they are asked for, so that a question
 * about the first one stops there. The search sees the tree as it was when the XPath was given;
 * where no snapshot can promise that, it is done at once.
 */
public final class SelectedNodes implements XPathValue, BoundNodes {
  private final View view;
  private final CompiledXPath xpath;
  private final int start;
  private final Object[] values;
  private final @Nullable Snapshot snapshot;

  // Only one of these is set, depending on whether there is a snapshot.
  private final @Nullable Found foundAtOnce;
  private final @Nullable Lazy<Found> foundLater;

  /**
   * An edit may renumber attributes, so their values are kept, by their numbers in one {@code
   * version} of the tree.
   */
  private record Found(Selection nodes, Map<Integer, String> attributes, int version) {}

  SelectedNodes(View view, CompiledXPath xpath, int start, Object[] values) {
    this.view = view;
    this.xpath = xpath;
    this.start = start;
    this.values = values;
    this.snapshot =
        view.tree().equals(view.document().tree()) ? view.document().snapshotIfCheap() : null;
    this.foundLater = snapshot == null ? null : new Lazy<>();
    this.foundAtOnce = snapshot == null ? search() : null;
  }

  @Override
  public List<XmlNode> nodes() {
    return NodeList.of(view, allNodes());
  }

  @Override
  public String text() {
    return XPathFunctions.string(firstText(false));
  }

  @Override
  public List<String> texts() {
    return texts(false);
  }

  public List<String> texts(boolean nilIsAbsent) {
    Found all = found();
    List<String> texts = new ArrayList<>(all.nodes.size());
    for (int i = 0; i < all.nodes.size(); i++) {
      int node = all.nodes.get(i);
      String text =
          DataModel.isAttribute(node) ? all.attributes.get(node) : textOf(node, nilIsAbsent);
      if (text != null) {
        texts.add(text);
      }
    }
    return Collections.unmodifiableList(texts);
  }

  @Override
  public double number() {
    return XPathFunctions.number(firstText(false));
  }

  @Override
  public boolean isTrue() {
    return isFound()
        ? found().nodes.size() > 0
        : xpath.selectsAny(asItWas().evaluation(values, start));
  }

  /** Null if there is no node. */
  public @Nullable String firstText(boolean nilIsAbsent) {
    int first = first();
    if (!DataModel.isAttribute(first)) {
      return textOf(first, nilIsAbsent);
    }
    return isFound()
        ? found().attributes.get(first)
        : DataModel.read(view, asItWas().tree(), first);
  }

  /** The first node, or {@code NONE}. */
  public int firstNode() {
    return xpath.isContextNode() ? start : first();
  }

  /**
   * The nodes, with each of the texts that XPath takes as one, so that none is lost to the caller.
   */
  public Selection allNodes() {
    xpath.requireNodes();
    Found all = found();
    if (!all.attributes.isEmpty()) {
      throw Query.givesAttributes(xpath.text(), new At(0));
    }
    if (xpath.isContextNode()) {
      return Selection.of(view, start);
    }
    Selection handles = Selection.empty(view);
    for (int i = 0; i < all.nodes.size(); i++) {
      for (int part = all.nodes.get(i);
          part != NONE;
          part = DataModel.continuation(view.tree(), part)) {
        view.tree().keepText(part);
        handles.add(part);
      }
    }
    return handles;
  }

  @Override
  public Selection in(Nodes nodes) {
    View other = (View) nodes;
    Found all = found();
    if (!all.attributes.isEmpty()
        && !(other.tree().equals(view.tree()) && all.version == view.tree().version())) {
      throw new IllegalArgumentException(
          "the attributes that "
              + xpath.text()
              + " selected are of another document, or it has been edited since. Pass their text().");
    }
    Selection list = Selection.empty(nodes);
    for (int i = 0; i < all.nodes.size(); i++) {
      int node = all.nodes.get(i);
      list.add(DataModel.isAttribute(node) ? node : BoundValues.numberIn(other, view.node(node)));
    }
    return list;
  }

  @Override
  public String toString() {
    return text();
  }

  private int first() {
    return isFound() ? found().nodes.get(0) : xpath.first(asItWas().evaluation(values, start));
  }

  /**
   * A setup for text is called for each of the texts that XPath takes as one, and its {@code .} is
   * that one alone.
   */
  private @Nullable String textOf(int node, boolean nilIsAbsent) {
    if ((nilIsAbsent ? Values.unlessNil(view, node) : node) == NONE) {
      return null;
    }
    return xpath.isContextNode()
        ? requireNonNull(view.read(start))
        : DataModel.read(view, view.tree(), node);
  }

  private Found found() {
    view.document().requireCurrent();
    return foundAtOnce != null ? foundAtOnce : requireNonNull(foundLater).get(this::search);
  }

  private boolean isFound() {
    return foundLater == null || foundLater.ifMade() != null;
  }

  private Found search() {
    View seen = asItWas();
    Selection nodes = xpath.select(seen.evaluation(values, start));
    return new Found(nodes, keep(nodes, seen), seen.equals(view) ? view.tree().version() : -1);
  }

  /** Keeps the nodes readable after edits, and returns the values of the attributes among them. */
  private Map<Integer, String> keep(Selection nodes, View seen) {
    Map<Integer, String> attributes = Map.of();
    for (int i = 0; i < nodes.size(); i++) {
      if (DataModel.isAttribute(nodes.get(i))) {
        attributes = attributes.isEmpty() ? new HashMap<>() : attributes;
        attributes.put(nodes.get(i), DataModel.read(seen, seen.tree(), nodes.get(i)));
      } else {
        view.tree().keepText(nodes.get(i));
      }
    }
    return attributes;
  }

  private View asItWas() {
    view.document().requireCurrent();
    Tree kept = snapshot == null ? null : snapshot.treeIfChanged();
    return kept == null ? view : view.on(kept);
  }
}
