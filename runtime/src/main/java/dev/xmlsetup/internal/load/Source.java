package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.internal.tree.Origin;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An input, and what is known of it. */
public record Source(
    Object content, @Nullable Path file, @Nullable String givenName, @Nullable Charset encoding)
    implements Input {
  /** A longer string is not encoded for the scanner, which would take as much memory again. */
  private static final int LONGEST_ENCODED_STRING = 4 << 20;

  public static Source of(Object content) {
    return new Source(
        requireNonNull(content), content instanceof Path file ? file : null, null, null);
  }

  @Override
  public Source named(String name) {
    return new Source(content, file, requireNonNull(name), encoding);
  }

  @Override
  public Source locatedAt(Path location) {
    return new Source(content, requireNonNull(location), givenName, encoding);
  }

  @Override
  public Source withEncoding(Charset charset) {
    return new Source(content, file, givenName, requireNonNull(charset));
  }

  @Override
  public String name() {
    if (givenName != null || file != null) {
      return givenName != null ? givenName : String.valueOf(file);
    }
    return content instanceof String
        ? "<string>"
        : content instanceof byte[] ? "<bytes>" : "<stream>";
  }

  @Override
  public String toString() {
    return name();
  }

  Origin origin() {
    return file != null ? Origin.of(file) : new Origin(name(), null);
  }

  boolean canBeReadAgain() {
    return content instanceof Path || content instanceof String || content instanceof byte[];
  }

  /** The size of an input that can be read again. */
  long size() throws IOException {
    return content instanceof Path path
        ? Files.size(path)
        : content instanceof String text ? text.length() : ((byte[]) content).length;
  }

  /** The characters. Closing them closes only what was opened here. */
  Reader open(Budget budget) throws IOException {
    if (content instanceof String text) {
      return new StringReader(text);
    }
    if (content instanceof Reader reader) {
      return new FilterReader(reader) {
        @Override
        public void close() {}
      };
    }
    return Decoder.of(openBytes(budget), encoding);
  }

  /** The bytes, unpacked, if they may be UTF-8; otherwise null, and nothing has been opened. */
  @Nullable InputStream openIfMaybeUtf8(Budget budget) throws IOException {
    if (content instanceof String text) {
      byte[] bytes = text.length() > LONGEST_ENCODED_STRING ? null : text.getBytes(UTF_8);
      // Half of a surrogate pair would have become a question mark.
      return bytes != null && new String(bytes, UTF_8).equals(text)
          ? new ByteArrayInputStream(bytes)
          : null;
    }
    return content instanceof Reader || (encoding != null && !encoding.equals(UTF_8))
        ? null
        : openBytes(budget);
  }

  /** This input with its content as a string, or as unpacked bytes. */
  Source inMemory(Budget budget) throws IOException {
    if (content instanceof String) {
      return this;
    }
    if (content instanceof Reader reader) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return new Source(text.toString(), file, name(), encoding);
    }
    try (InputStream bytes = openBytes(budget)) {
      return new Source(bytes.readAllBytes(), file, name(), encoding);
    }
  }

  /** The characters of all the bytes that {@link #openIfMaybeUtf8} gave. */
  Reader decode(InputStream bytes) throws IOException {
    return content instanceof String text ? new StringReader(text) : Decoder.of(bytes, encoding);
  }

  private InputStream openBytes(Budget budget) throws IOException {
    if (content instanceof byte[] bytes) {
      return Gzip.unpackIfPacked(bytes, budget);
    }
    if (content instanceof Path path) {
      try {
        return Gzip.unpackIfPacked(Files.newInputStream(path), budget);
      } catch (IOException e) {
        throw Files.isDirectory(path) ? new IOException("it is a folder", e) : e;
      }
    }
    return Gzip.unpackIfPacked(
        new FilterInputStream((InputStream) content) {
          @Override
          public void close() {}
        },
        budget);
  }
}
