package dev.xmlsetup.internal.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.io.Writer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of an output.
 *
 * @param name that of the charset, which is not serializable itself
 * @param isChosen false if it is only what a stream gets by default, or what a writer tells
 */
public record Encoding(String name, boolean isChosen) implements Serializable {
  public static final Encoding DEFAULT = new Encoding(UTF_8.name(), false);

  /** Fails for a charset that Java can only read. */
  public static Encoding chosen(Charset charset) {
    if (!charset.canEncode()) {
      throw new IllegalArgumentException("Java can read " + charset + ", but cannot write it");
    }
    return new Encoding(charset.name(), true);
  }

  /** What a writer is to get: the chosen encoding, or else the one that it tells, if any. */
  public static @Nullable Encoding of(Writer writer, @Nullable Encoding chosen) {
    String told = writer instanceof OutputStreamWriter encoding ? encoding.getEncoding() : null;
    if (told == null || !Charset.isSupported(told)) {
      return chosen;
    }
    Charset own = Charset.forName(told);
    if (chosen == null) {
      return new Encoding(own.name(), false);
    }
    if (!chosen.charset().equals(own) && !(chosen.charset().equals(US_ASCII) && keepsAscii(own))) {
      throw new IllegalArgumentException(
          "the renderer has the encoding " + chosen.name + ", and the writer has " + own);
    }
    return chosen;
  }

  /** Whether a text in ASCII has the same bytes in a charset. */
  static boolean keepsAscii(Charset charset) {
    return new String("<?xml".getBytes(US_ASCII), charset).equals("<?xml");
  }

  public Charset charset() {
    return Charset.forName(name);
  }

  /** Every render asks this, and the first call of a record's {@code equals} takes 40 ms. */
  boolean isDefault() {
    return !isChosen && name.equals(DEFAULT.name);
  }

  /** A target that writes the bytes of this encoding, and leaves the stream open. */
  public Sink.Target onto(OutputStream stream) {
    if (charset().equals(UTF_8)) {
      return (bytes, count) -> stream.write(bytes, 0, count);
    }
    Writer encoder = new OutputStreamWriter(new LeftOpen(stream), charset().newEncoder());
    return new Sink.Target() {
      @Override
      public void write(byte[] bytes, int count) throws IOException {
        encoder.write(new String(bytes, 0, count, UTF_8));
      }

      @Override
      public void end() throws IOException {
        // Only closing makes an encoding with shifts return to its first state.
        encoder.close();
      }
    };
  }

  private static final class LeftOpen extends FilterOutputStream {
    LeftOpen(OutputStream stream) {
      super(stream);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      out.write(bytes, from, count);
    }

    @Override
    public void close() {}
  }
}
