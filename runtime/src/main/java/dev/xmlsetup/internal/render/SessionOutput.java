package dev.xmlsetup.internal.render;

import dev.xmlsetup.Out;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.files.FileSet;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.output.Captured;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Pool;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where one render's output goes: to its target or, for a while, to a fragment or a further file.
 */
final class SessionOutput {
  private static final int MOST_KEPT_BYTES = 2 << 20;
  private static final Pool<Bytes> BUFFERS = new Pool<>();

  private final Format format;
  private final Bytes buffer;
  private final @Nullable FileSet files;
  private final @Nullable TraceReporter trace;
  private final UnaryOperator<String> boundUris;
  private @Nullable PageLinks links;
  private Sink sink;

  /** The path of the file that is being written. */
  private String path;

  /** {@code boundUris} gives the setups' URI for a prefix, or "". */
  SessionOutput(
      Format format,
      Sink.@Nullable Target target,
      @Nullable FileSet files,
      @Nullable TraceReporter trace,
      UnaryOperator<String> boundUris) {
    this.trace = trace;
    this.files = files;
    this.boundUris = boundUris;
    this.path = mainName();
    Bytes pooled = BUFFERS.take();
    this.format = format;
    this.buffer = pooled != null ? pooled : new Bytes(65_536);
    buffer.clear();
    this.sink = Sink.of(format, buffer, target);
    sink.startFile(boundUris);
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
    try {
      writing.write();
      return sink.finish();
    } finally {
      sink = outer;
    }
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
    boolean whole = false;
    try {
      sink = Sink.of(format, new Bytes(4096), (bytes, count) -> stream.write(bytes, 0, count));
      sink.startFile(boundUris);
      path = further;
      continueAuthor();
      writing.write();
      finishFile();
      close(stream, files, further);
      whole = true;
    } finally {
      sink = outer;
      path = outerPath;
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
    return links.to(target, path, mainName());
  }

  String linkTo(String other) {
    return PageLinks.relative(path, FileSet.normalized(other));
  }

  void close() {
    // An Out that outlives its render must not write into the next one's buffer.
    sink = Sink.of(format, new Bytes(0), null);
    if (buffer.array().length <= MOST_KEPT_BYTES) {
      BUFFERS.give(buffer);
    }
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

  private static void close(OutputStream stream, FileSet files, String path) {
    try {
      stream.close();
    } catch (IOException e) {
      throw files.cannotWrite(path, e);
    }
  }
}
