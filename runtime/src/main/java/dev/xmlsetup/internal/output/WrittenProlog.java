package dev.xmlsetup.internal.output;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.internal.tree.WrittenSource;

/**
 * Writes what stood around a lossless document's root element and is not a node, each part once.
 */
final class WrittenProlog {
  final WrittenSource source;
  private final XmlSink sink;
  private int written;
  private boolean declares;
  private boolean hasOwnDoctype;

  WrittenProlog(XmlSink sink, WrittenSource source) {
    this.sink = sink;
    this.source = source;
  }

  /** Whether the output declares the entities and defaults that the source relies on. */
  boolean declares() {
    return declares;
  }

  /** Whether the output has the source's very DOCTYPE, and not one of a setup's. */
  boolean hasOwnDoctype() {
    return hasOwnDoctype;
  }

  /** Writes the parts that stood before a node, if that has stood beside the root element. */
  void writeBefore(int node) {
    if (node < source.original().size() && source.original().parent(node) == DOCUMENT) {
      writeUpTo(node);
    }
  }

  /** Whichever element has become the root, the DOCTYPE must precede it. */
  void writeBeforeRoot() {
    writeUpTo(XmlText.rootOf(source.original()));
  }

  void writeUpTo(int node) {
    while (written < source.outside().size()
        && source.outside().get(written).beforeNode() <= node) {
      writeNext();
    }
  }

  /**
   * Gets ready for a setup's own DOCTYPE, which then stands where the old one did if no comment
   * precedes that.
   */
  void replaceDoctype(Doctype doctype) {
    if (written == 0) {
      writeNext();
    }
    Doctype old = source.original().doctype();
    declares =
        old != null
            && old.internalSubset().equals(doctype.internalSubset())
            && (old.systemId().isEmpty() || !doctype.systemId().isEmpty());
  }

  private void writeNext() {
    String part = source.outside().get(written++).text();
    boolean isDoctype = part.startsWith("<!DOCTYPE");
    if (!isDoctype || !sink.prolog.hasDoctypeOfSetup()) {
      declares |= isDoctype;
      hasOwnDoctype |= isDoctype;
      sink.rawOfSource(source.isVersion11() ? sink.withKnownLineEnds(part) : part);
    }
  }
}
