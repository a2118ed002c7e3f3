package dev.xmlsetup.internal.render;

import dev.xmlsetup.Out;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.files.FileSet;
import dev.xmlsetup.internal.files.MemoryFiles;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.output.Captured;
import dev.xmlsetup.internal.output.Encoding;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.output.XmlSink;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Pool;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where one render's output goes: to its target or, for a while, to a fragment or a further file.
 */
final class SessionOutput {
  private static final int MOST_KEPT_BYTES = 2 << 20;
  private static final Pool<Bytes> BUFFERS = new Pool<>();

  private final Format format;
  private final @Nullable Encoding encoding;
  private final int indent;
  private final Bytes buffer;
  private final @Nullable FileSet<?> files;
  private final @Nullable TraceReporter trace;
  private final UnaryOperator<String> boundUris;
  private @Nullable PageLinks links;
  private Sink sink;

  /** The path of the file that is being written. */
  private String path;

  /** Those of the fragment that is being captured, or null if output goes to a file. */
  private @Nullable List<Consumer<String>> linkChecks;

  /** {@code boundUris} gives the setups' URI for a prefix, or "". */
  SessionOutput(
      Format format,
      @Nullable Encoding encoding,
      int indent,
      Sink.@Nullable Target target,
      @Nullable FileSet<?> files,
      @Nullable TraceReporter trace,
      UnaryOperator<String> boundUris) {
    this.encoding = encoding;
    this.indent = indent;
    this.trace = trace;
    this.files = files;
    this.boundUris = boundUris;
    this.path = mainName();
    Bytes pooled = BUFFERS.take();
    this.format = format;
    this.buffer = pooled != null ? pooled : new Bytes(65_536);
    buffer.clear();
    this.sink = fileSink(buffer, target);
  }

  /** Files in memory become strings, for which their streams take UTF-8. */
  static Sink.Target onto(
      OutputStream stream, @Nullable Encoding encoding, @Nullable FileSet<?> files) {
    return (encoding == null || files instanceof MemoryFiles ? Encoding.DEFAULT : encoding)
        .onto(stream);
  }

  Format format() {
    return format;
  }

  Sink sink() {
    return sink;
  }

  <E extends Exception> Captured capture(Out.Writing<E> writing) throws E {
    Sink outer = sink;
    sink = Sink.of(format, new Bytes(128), null);
    sink.startFragmentOf(outer);
    continueAuthor();
    List<Consumer<String>> outerChecks = linkChecks;
    List<Consumer<String>> checks = new ArrayList<>();
    linkChecks = checks;
    try {
      writing.write();
      return sink.finish().withLinkChecks(checks);
    } finally {
      sink = outer;
      linkChecks = outerChecks;
    }
  }

  void write(Captured fragment) {
    if (linkChecks != null) {
      linkChecks.addAll(fragment.linkChecks());
    } else {
      fragment.linkChecks().forEach(check -> check.accept(path));
    }
    sink.fragment(fragment);
  }

  /** Sends the rest to the target, and returns what no target took. */
  String finish() {
    if (links != null && files != null) {
      links.requireWritten(files);
    }
    return finishFile().toString();
  }

  <E extends Exception> void document(String given, Out.Writing<E> writing) throws E {
    String further = FileSet.normalized(given);
    if (files == null) {
      throw new IllegalStateException(
          "the file "
              + given
              + " has nowhere to go, as this render writes one stream or string. Render to a Path or a Destination.");
    }
    OutputStream stream = files.create(further);
    Sink outer = sink;
    String outerPath = path;
    List<Consumer<String>> outerChecks = linkChecks;
    boolean whole = false;
    Sink file = fileSink(new Bytes(4096), onto(stream, encoding, files));
    try {
      sink = file;
      path = further;
      linkChecks = null;
      continueAuthor();
      writing.write();
      finishFile();
      files.finish(further);
      whole = true;
    } finally {
      file.close();
      sink = outer;
      path = outerPath;
      linkChecks = outerChecks;
      // A setup may catch the failure, and the render go on.
      if (!whole) {
        files.drop(further);
      }
    }
  }

  String linkTo(Node target) {
    if (links == null) {
      links = new PageLinks();
    }
    return link(links.to(target, mainName()));
  }

  String linkTo(String other) {
    String normalized = FileSet.normalized(other);
    return link(from -> PageLinks.relative(from, normalized));
  }

  /** A link is relative to the current file, and a fragment may end up in another. */
  private String link(UnaryOperator<String> urlFrom) {
    String url = urlFrom.apply(path);
    String origin = path;
    if (linkChecks != null) {
      linkChecks.add(
          file -> {
            if (!urlFrom.apply(file).equals(url)) {
              throw new IllegalStateException(
                  "a fragment has the link "
                      + url
                      + ", which was made for "
                      + origin
                      + " and leads astray in "
                      + file
                      + ". Keep the node instead of a fragment, and flush it in the file where it belongs.");
            }
          });
    }
    return url;
  }

  void close() {
    sink.close();
    // An Out that outlives its render must not write into the next one's buffer.
    sink = Sink.of(format, new Bytes(0), null);
    if (buffer.array().length <= MOST_KEPT_BYTES) {
      BUFFERS.give(buffer);
    }
  }

  private Sink fileSink(Bytes bytes, Sink.@Nullable Target target) {
    Sink file = Sink.of(format, bytes, target);
    if (indent > 0 && file instanceof XmlSink xml) {
      xml.indentBy(indent);
    }
    file.startFile(boundUris, encoding);
    return file;
  }

  private void continueAuthor() {
    if (trace != null) {
      trace.continueAuthor(sink);
    }
  }

  private Captured finishFile() {
    Captured rest = sink.finish();
    if (trace != null) {
      trace.fileEnded(path, sink);
    }
    return rest;
  }

  private String mainName() {
    return files == null ? "" : files.mainName();
  }
}
