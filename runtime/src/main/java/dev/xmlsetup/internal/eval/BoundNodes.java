package dev.xmlsetup.internal.eval;

import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import java.util.List;

/** The nodes that were passed to an XPath as {@code $1} or the like. */
public interface BoundNodes {
  /**
   * Their numbers in the document of the run, in any order. Fails if they are of another document.
   */
  Selection in(Nodes nodes);

  /** Their string-values, which may be of any document. Those of one document are in its order. */
  List<String> texts();
}
