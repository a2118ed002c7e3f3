package dev.xmlsetup.internal.output;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.internal.tree.WrittenSource;
import dev.xmlsetup.internal.tree.WrittenSource.Kind;
import dev.xmlsetup.internal.tree.WrittenSource.Outside;
import java.util.List;

/** Writes what stood around a lossless document's root element and is no node, each part once. */
final class WrittenProlog {
  private final XmlSink sink;
  private final WrittenSource source;
  private int written;
  private boolean hasDoctype;

  /** Whether the output declares the entities and defaults that the source relies on. */
  private boolean declares;

  WrittenProlog(XmlSink sink, WrittenSource source, boolean hasDoctype) {
    this.sink = sink;
    this.source = source;
    this.hasDoctype = hasDoctype;
  }

  boolean isOf(WrittenSource other) {
    return source.equals(other);
  }

  boolean declares() {
    return declares;
  }

  /** Writes the parts that stood before a node. A new node gets only the declaration before it. */
  void writeBefore(int node) {
    List<Outside> parts = source.outside();
    while (written < parts.size()
        && (source.span(node) == null ? written == 0 : parts.get(written).beforeNode() <= node)) {
      write(parts.get(written++));
    }
  }

  void writeRest() {
    while (written < source.outside().size()) {
      write(source.outside().get(written++));
    }
  }

  /**
   * Gets ready for a setup's own DOCTYPE, which then stands where the old one did if no comment
   * precedes that.
   */
  void replaceDoctype(Doctype doctype) {
    List<Outside> parts = source.outside();
    while (written < Math.min(2, parts.size())) {
      write(parts.get(written++));
    }
    Doctype old = source.original().doctype();
    declares =
        old != null
            && old.internalSubset().equals(doctype.internalSubset())
            && (old.systemId().isEmpty() || !doctype.systemId().isEmpty());
  }

  void noteDoctype() {
    hasDoctype = true;
  }

  private void write(Outside part) {
    if (part.kind() == Kind.DECLARATION && !sink.isAtStart()) {
      return;
    }
    if (part.kind() == Kind.DOCTYPE && hasDoctype) {
      return;
    }
    declares |= part.kind() == Kind.DOCTYPE;
    if (part.kind() == Kind.DECLARATION && source.isOnlyAscii()) {
      sink.takeOnlyAscii();
    }
    sink.writtenMarkup(part.text());
    hasDoctype |= part.kind() == Kind.DOCTYPE;
  }
}
