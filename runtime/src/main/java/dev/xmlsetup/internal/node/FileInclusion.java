package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Include;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.spi.Selection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Replaces elements by the files that they name, for {@link Editor#include}. */
final class FileInclusion {
  private final String attribute;
  private final Set<Include> options;

  /** Selects the elements to replace within an included file, from its document node. */
  private final Function<Node, Selection> selectAgain;

  FileInclusion(String attribute, Set<Include> options, Function<Node, Selection> selectAgain) {
    this.attribute = attribute;
    this.options = options;
    this.selectAgain = selectAgain;
  }

  void replace(View view, int element, NodeMoves moves) {
    try {
      include(view, element, moves);
    } catch (LoadException e) {
      // Past the limit, every further file would fail too.
      if (!options.contains(Include.KEEP_GOING) || view.document().loading().isExhausted()) {
        throw e;
      }
      view.document().addFailedInclusions(List.of(e));
    }
  }

  private void include(View view, int element, NodeMoves moves) {
    Document document = view.document();
    Loading file = document.loading().follow(view.tree(), element, reference(view, element), true);
    View included = new View(view.host().load(file, false), view.vocabulary());
    if (options.contains(Include.RECURSIVE)) {
      new NodeEditor(included, selectAgain.apply(included.node(DOCUMENT)), selectAgain)
          .include(this);
      document.addFailedInclusions(included.document().failedInclusions());
    }
    int source = options.contains(Include.CONTENT_ONLY) ? included.firstChild(DOCUMENT) : DOCUMENT;
    moves.replace(
        element,
        Insertion.contentOf(included.tree(), source, Insertion.Source.OTHER_DOCUMENT, document));
  }

  private String reference(View view, int element) {
    for (String name : attribute.split("\\|", -1)) {
      String reference = view.attribute(element, name.strip());
      if (reference != null) {
        return options.contains(Include.FILE_NAME_ONLY)
            ? reference.replaceAll(".*[/\\\\]", "")
            : reference;
      }
    }
    throw new LoadException(
        view.tree().location(element),
        "<"
            + view.qualifiedName(element)
            + "> has no attribute "
            + attribute
            + " to name the file to include",
        null);
  }
}
