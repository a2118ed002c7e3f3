package dev.xmlsetup.internal.output;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.util.Bytes;
import org.jspecify.annotations.Nullable;

/** Writes text as it is. */
public final class PlainSink extends Sink {
  PlainSink(Bytes out, @Nullable Target target) {
    super(out, target, new ElementStack<>());
  }

  /** Makes a sink that fills a buffer. */
  public PlainSink(Bytes out) {
    this(out, null);
  }

  @Override
  public Format format() {
    return Format.TEXT;
  }

  @Override
  void write(byte[] text, int from, int to, boolean plain) {
    out.append(text, from, to);
  }

  @Override
  void writeRaw(Bytes markup) {
    out.append(markup.array(), 0, markup.size());
  }
}
