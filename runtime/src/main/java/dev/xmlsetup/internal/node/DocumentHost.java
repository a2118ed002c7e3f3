package dev.xmlsetup.internal.node;

import dev.xmlsetup.Warning;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.ElementNames;

/**
 * Whoever handed out a document's nodes: a render, or the user's own call of a loader. The handles
 * carry their host, so that the document itself need not know who uses it.
 */
public interface DocumentHost {
  Document document();

  /** Called when all the text in a node has been read. */
  void textRead(int node);

  /** Called when XPaths of a setup class are used on this document. */
  default void xpathsUsed(Dialect dialect, ElementNames names) {}

  default void warn(Warning warning) {
    warning.log();
  }

  /**
   * Loads a second document. With {@code once}, a file that was loaded before may be given again.
   */
  DocumentHost load(Loading input, boolean once);

  /** The host of a document that belongs to no render. */
  record Standalone(Document document) implements DocumentHost {
    @Override
    public void textRead(int node) {}

    @Override
    public DocumentHost load(Loading input, boolean once) {
      return new Standalone(Document.load(input));
    }
  }
}
