package dev.xmlsetup.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.tree.WrittenSource;
import org.jspecify.annotations.Nullable;

/** Decides whose declaration and DOCTYPE an XML output gets: a setup's, a source's or none. */
final class OutputProlog {
  private final XmlSink sink;

  /** Null in a fragment, and in a string that has been given none. */
  private @Nullable Encoding encoding;

  /**
   * The length of the declaration that was added for the encoding. Any other declaration replaces
   * it.
   */
  private int impliedLength;

  /** The prolog of the lossless document that is being copied. A fragment has that of its file. */
  private @Nullable WrittenProlog written;

  private boolean hasDoctype;
  private boolean hasElement;

  OutputProlog(XmlSink sink) {
    this.sink = sink;
  }

  void startFile(@Nullable Encoding ofFile) {
    encoding = ofFile;
    if (ofFile != null && !ofFile.isDefault()) {
      begin(XmlDeclaration.implied(ofFile));
      impliedLength = sink.out.size();
    }
  }

  void startFragmentOf(OutputProlog outer) {
    written = outer.written;
  }

  /** Says that the output is only a part of a document. */
  void leaveOut() {
    hasElement = true;
  }

  void writeDeclaration(boolean isVersion11) {
    if (!isAtStart()) {
      throw new IllegalStateException(
          "the XML declaration must be the first thing in a file, and cannot be captured");
    }
    begin(XmlDeclaration.standard(isVersion11, requireNonNullElse(encoding, Encoding.DEFAULT)));
  }

  /** Writes a setup's markup, which may bring a declaration or a DOCTYPE. */
  void writeRaw(String markup) {
    if (isAtStart() && XmlDeclaration.isAtStartOf(markup)) {
      begin(XmlDeclaration.ofRaw(markup, encoding));
    } else {
      sink.rawOfSource(markup);
    }
    hasDoctype |=
        sink.open.depth() == 0 && markup.contains("<!DOCTYPE") && !markup.startsWith("<!--");
  }

  void beforeFragment(Captured fragment) {
    if (isAtStart()
        && encoding != null
        && !encoding.charset().equals(UTF_8)
        && XmlDeclaration.isAtStartOf(fragment.toString())) {
      throw new IllegalStateException(
          "the XML declaration must tell the encoding, so it cannot come in a fragment. Write it outside capture().");
    }
    if (fragment.hasBlock) {
      beforeElement();
    }
  }

  void beforeElement() {
    if (!hasElement && written != null && sink.isFile()) {
      written.writeBeforeRoot();
    }
    hasElement = true;
  }

  /** Writes what has followed the source's last node. */
  void finish() {
    if (written != null && sink.isFile() && sink.open.depth() == 0) {
      written.writeUpTo(Integer.MAX_VALUE);
    }
  }

  /** Null where no prolog can stand, or the output has that of another document. */
  @Nullable WrittenProlog of(WrittenSource source) {
    if (written == null && sink.isFile() && !hasElement) {
      written = new WrittenProlog(sink, source);
      if (isAtStart()) {
        begin(XmlDeclaration.of(source, requireNonNullElse(encoding, Encoding.DEFAULT)));
      }
    }
    return written != null
            && sink.isFile()
            && sink.open.depth() == 0
            && source.isSameAs(written.source)
        ? written
        : null;
  }

  @Nullable WrittenSource declaring() {
    return written != null && written.declares() ? written.source : null;
  }

  boolean hasDoctypeOfSource() {
    return written != null && written.hasOwnDoctype();
  }

  boolean hasDoctypeOfSetup() {
    return hasDoctype;
  }

  boolean hasElement() {
    return hasElement;
  }

  private boolean isAtStart() {
    return sink.isFile() && sink.position() == impliedLength;
  }

  private void begin(XmlDeclaration declaration) {
    sink.remove(0, sink.out.size());
    sink.takeFlavor(declaration.flavor());
    impliedLength = 0;
    sink.rawOfSource(declaration.text());
  }
}
