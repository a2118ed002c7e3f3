package dev.xmlsetup.internal.render;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Location;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.node.Scope;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.syntax.Suggestions;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.spi.SetupTable;
import dev.xmlsetup.trace.SetupInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stack of layers over one document: it finds a node's setup. A setup is a number that holds its
 * layer and its place in the table, so that a higher number wins.
 */
final class Binding {
  /** Higher than every setup. */
  static final int TOP = Integer.MAX_VALUE;

  private static final int LAYER_SHIFT = 20;
  private static final int PLACE_MASK = (1 << LAYER_SHIFT) - 1;

  final Document document;
  final Tree tree;
  final Layer[] layers;
  final View[] views;
  final Unmatched unmatched;
  private View @Nullable [] viewsAsBound;

  Binding(Document document, List<Layer> layers, List<Scope> scopes, Unmatched unmatched) {
    this.document = document;
    this.tree = document.tree;
    this.layers = layers.toArray(new Layer[0]);
    this.views = new View[scopes.size()];
    this.unmatched = unmatched;
    for (int i = 0; i < views.length; i++) {
      views[i] = document.view(scopes.get(i));
    }
  }

  static int setup(int layer, int place) {
    return layer << LAYER_SHIFT | place;
  }

  static int layerOf(int setup) {
    return setup >> LAYER_SHIFT;
  }

  static int placeOf(int setup) {
    return setup & PLACE_MASK;
  }

  TableInfo.Method method(int setup) {
    return layers[layerOf(setup)].info.methods.get(placeOf(setup));
  }

  SetupInfo info(int setup) {
    return layers[layerOf(setup)].info.infos().get(placeOf(setup));
  }

  /** A handle with the prefixes and functions of the topmost class. */
  Node node(int node) {
    return (views.length == 0 ? document.view(Scope.PLAIN) : views[views.length - 1]).node(node);
  }

  /** The highest setup below a given one that selects the node. */
  int match(int node, int before) {
    try {
      return search(node, before);
    } catch (RenderException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new RenderException(
          node(node), culprit(node), "an lpath failed: " + Causes.describe(e), e);
    }
  }

  int named(String name) {
    for (int layer = layers.length - 1; layer >= 0; layer--) {
      Integer place = layers[layer].info.setupsByName.get(name);
      if (place != null) {
        return setup(layer, place);
      }
    }
    return SetupTable.NO_SETUP;
  }

  int requireNamed(String name) {
    int setup = named(name);
    if (setup < 0) {
      List<String> names =
          Arrays.stream(layers)
              .flatMap(layer -> layer.info.setupsByName.keySet().stream())
              .toList();
      throw new IllegalArgumentException(
          "no setup is called '"
              + name
              + "'."
              + Suggestions.didYouMean(
                  name, names, " Give one that name with @XmlSetup(name = ...)."));
    }
    return setup;
  }

  /** All the setups that select the node, the winner first. */
  List<SetupInfo> candidates(int node) {
    List<SetupInfo> found = new ArrayList<>();
    Object byHand = document.boundByHand(node);
    if (byHand != null) {
      int named = byHand instanceof String name ? named(name) : SetupTable.NO_SETUP;
      found.add(
          named >= 0
              ? info(named)
              : new SetupInfo(
                  byHand instanceof String ? "bind(\"" + byHand + "\")" : "bind(lambda)",
                  "",
                  List.of(),
                  new Location("<bound while preparing>", 0, 0)));
    }
    for (int setup = match(node, TOP); setup >= 0; setup = match(node, setup)) {
      found.add(info(setup));
    }
    return found;
  }

  private int search(int node, int before) {
    View[] seen = document.treeAsBound() == null ? views : viewsFor(node);
    for (int layer = Math.min(layerOf(before), layers.length - 1); layer >= 0; layer--) {
      int place =
          layers[layer].match(
              seen[layer], node, layer == layerOf(before) ? placeOf(before) : PLACE_MASK);
      if (place >= 0) {
        return setup(layer, place);
      }
    }
    return SetupTable.NO_SETUP;
  }

  /** Matching sees the tree as it was bound, except for nodes that came later. */
  private View[] viewsFor(int node) {
    Tree asBound = requireNonNull(document.treeAsBound());
    if (viewsAsBound == null) {
      viewsAsBound =
          Arrays.stream(views)
              .map(view -> new View(document, asBound, view.scope()))
              .toArray(View[]::new);
    }
    return node < asBound.size() ? viewsAsBound : views;
  }

  /**
   * Matching is one switch for all setups, so the one that fails is found by letting them in one at
   * a time.
   */
  private String culprit(int node) {
    for (int layer = 0; layer < layers.length; layer++) {
      for (int place = 0; place < layers[layer].info.methods.size(); place++) {
        try {
          layers[layer].match(views[layer], node, place + 1);
        } catch (RuntimeException e) {
          return method(setup(layer, place)).shown();
        }
      }
    }
    return "";
  }
}
