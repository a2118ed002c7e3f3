package dev.xmlsetup.internal.render;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;

import dev.xmlsetup.Location;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.internal.eval.DataModel;
import dev.xmlsetup.internal.node.HandBinding;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.node.Snapshot;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.node.Vocabulary;
import dev.xmlsetup.internal.style.CompiledStyle;
import dev.xmlsetup.internal.style.SetupId;
import dev.xmlsetup.internal.style.StyleClass;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.NumberedNames;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.spi.SetupTable;
import dev.xmlsetup.trace.SetupInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the setups of one mode for the nodes of one document. Setups are {@link SetupId}s. */
final class SetupMatcher {
  private final SessionDocument document;
  private final Tree tree;
  private final CompiledStyle style;
  private final Vocabulary[] vocabularies;

  /**
   * By layer, each made when it is first needed: on the tree, and on the tree as it was prepared.
   */
  private final @Nullable View[] views;

  private @Nullable View @Nullable [] viewsAsPrepared;
  private @Nullable Snapshot prepared;

  private final NumberedNames names;

  SetupMatcher(SessionDocument document, CompiledStyle style, Vocabulary[] vocabularies) {
    this.document = document;
    this.tree = document.document().tree();
    this.style = style;
    this.vocabularies = vocabularies;
    this.names = new NumberedNames(tree, style.elements());
    this.views = new View[vocabularies.length];
  }

  SessionDocument document() {
    return document;
  }

  Tree tree() {
    return tree;
  }

  CompiledStyle style() {
    return style;
  }

  /** Whether no node has been edited, or been given a setup by hand. */
  boolean isUntouched() {
    return !tree.isEdited() && !document.document().hasHandBindings();
  }

  /** From now on, edits change no match. Nodes that they add are matched as they stand. */
  void matchOn(Snapshot snapshot) {
    prepared = snapshot;
  }

  View view(int layer) {
    View view = views[layer];
    if (view == null) {
      view = new View(document, vocabularies[layer]);
      views[layer] = view;
      document.xpathsUsed(style.layer(layer).dialect(), style.layer(layer).elementNames());
    }
    return view;
  }

  /** A handle with the prefixes and functions of the topmost class. */
  Node handle(int node) {
    return (views.length == 0 ? new View(document, Vocabulary.PLAIN) : view(views.length - 1))
        .node(node);
  }

  /**
   * A handle for a lambda, with the names of the class that bound it. One that was bound outside a
   * setup class gets those of the topmost class, and the prefixes that it had.
   */
  Node handle(int node, HandBinding.Lambda lambda) {
    Vocabulary own = lambda.vocabulary();
    if (own.equals(Vocabulary.PLAIN)) {
      return handle(node);
    }
    Vocabulary names =
        own.isOfClass()
            ? own
            : handle(node).view().vocabulary().withNamespaces(own.dialect().namespaces());
    return new View(document, names).node(node);
  }

  /** The highest setup below a given one that selects the node, or {@link SetupId#NOTHING}. */
  int match(int node, int before) {
    try {
      return search(node, before);
    } catch (RenderException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new RenderException(
          handle(node), culprit(node), "a path failed: " + Causes.describe(e), e);
    }
  }

  /** All the setups that select the node, the winner first. */
  List<SetupInfo> candidates(int node) {
    List<SetupInfo> found = new ArrayList<>();
    HandBinding byHand = document.document().handBinding(node);
    if (byHand != null) {
      found.add(describe(byHand));
    }
    for (int setup = match(node, SetupId.TOP);
        setup != SetupId.NOTHING;
        setup = match(node, setup)) {
      found.add(style.info(setup));
    }
    return found;
  }

  private SetupInfo describe(HandBinding byHand) {
    String shown = "bind(lambda)";
    if (byHand instanceof HandBinding.Named named) {
      if (style.named(named.name()) != SetupId.NOTHING) {
        return style.info(style.named(named.name()));
      }
      shown = "bind(\"" + named.name() + "\")";
    }
    return new SetupInfo(shown, "", List.of(), new Location("<bound while preparing>", 0, 0));
  }

  @SuppressWarnings("ReferenceEquality") // a tree is equal only to itself
  private int search(int node, int before) {
    Tree seen = treeToMatch(node);
    int topLayer = SetupId.layer(before);
    int name = seen.nameId(node);
    if (name < NameTable.FIRST_NAME && node != DOCUMENT) {
      return searchLeaf(seen, node, before);
    }
    long wildcardBits = style.wildcardBits(seen, node);
    for (CompiledStyle.Candidate candidate : style.layersFor(numberOf(name))) {
      int layer = candidate.layer();
      boolean asksAnyName = (candidate.wildcardBits() & wildcardBits) != 0;
      if ((candidate.knowsName() || asksAnyName) && layer <= topLayer) {
        int below = layer == topLayer ? SetupId.method(before) : SetupId.ALL_METHODS;
        View view = seen == tree && views[layer] != null ? views[layer] : viewOn(seen, layer);
        int method =
            candidate.member().match(view, node, below, candidate.knowsName(), asksAnyName);
        if (method != SetupTable.NO_SETUP) {
          return SetupId.of(layer, method);
        }
      }
    }
    return SetupId.NOTHING;
  }

  private int searchLeaf(Tree seen, int node, int before) {
    for (int layer = Math.min(SetupId.layer(before), views.length - 1); layer >= 0; layer--) {
      int below = layer == SetupId.layer(before) ? SetupId.method(before) : SetupId.ALL_METHODS;
      int method =
          style.layer(layer).matchesLeaves()
              ? style
                  .layer(layer)
                  .matchLeaf(viewOn(seen, layer), DataModel.whole(seen, node), below)
              : SetupTable.NO_SETUP;
      if (method != SetupTable.NO_SETUP) {
        return SetupId.of(layer, method);
      }
    }
    return SetupId.NOTHING;
  }

  /** The place of a name among the style's {@linkplain CompiledStyle#elements elements}. */
  int numberOf(int nameId) {
    return names.of(nameId);
  }

  private Tree treeToMatch(int node) {
    Tree kept = prepared == null ? null : prepared.treeIfChanged();
    return kept != null && node < kept.size() ? kept : tree;
  }

  private View viewOn(Tree seen, int layer) {
    if (seen.equals(tree)) {
      return view(layer);
    }
    if (viewsAsPrepared == null) {
      viewsAsPrepared = new View[views.length];
    }
    View view = viewsAsPrepared[layer];
    if (view == null) {
      view = view(layer).on(seen);
      viewsAsPrepared[layer] = view;
    }
    return view;
  }

  /**
   * A class matches all its setups in one switch, so the one that throws is found by enabling them
   * one at a time.
   */
  private String culprit(int node) {
    for (int layer = 0; layer < views.length; layer++) {
      StyleClass member = style.layer(layer);
      for (int method = 0; method < member.methods().size(); method++) {
        try {
          View seen = viewOn(treeToMatch(node), layer);
          if (tree.isElement(node) || node == DOCUMENT) {
            member.match(seen, node, method + 1, true, true);
          } else {
            member.matchLeaf(seen, node, method + 1);
          }
        } catch (RuntimeException e) {
          return member.methods().get(method).shown();
        }
      }
    }
    return "";
  }
}
