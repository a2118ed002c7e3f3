package dev.xmlsetup.internal.render;

import dev.xmlsetup.Out;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.output.Captured;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Pool;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where one render's output goes: to its target or, for the time of a capture, to a fragment. */
final class SessionOutput {
  private static final int MOST_KEPT_BYTES = 2 << 20;
  private static final Pool<Bytes> BUFFERS = new Pool<>();

  private final Format format;
  private final Bytes buffer;
  private Sink sink;

  /** {@code boundUris} gives the setups' URI for a prefix, or "". */
  SessionOutput(Format format, Sink.@Nullable Target target, UnaryOperator<String> boundUris) {
    Bytes pooled = BUFFERS.take();
    this.format = format;
    this.buffer = pooled != null ? pooled : new Bytes(32_768);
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
    try {
      writing.write();
      return sink.finish();
    } finally {
      sink = outer;
    }
  }

  /** Sends the rest to the target, and returns what no target took. */
  String finish() {
    return sink.finish().toString();
  }

  void close() {
    // An Out that outlives its render must not write into the next one's buffer.
    sink = Sink.of(format, new Bytes(0), null);
    if (buffer.array().length <= MOST_KEPT_BYTES) {
      BUFFERS.give(buffer);
    }
  }
}
