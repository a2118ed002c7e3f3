package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.internal.tree.Origin;
import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An input, and what is known of it. */
public record Source(
    Object content, @Nullable Path file, @Nullable String givenName, @Nullable Charset encoding)
    implements Input {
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
    if (content instanceof byte[] bytes) {
      return Decoder.of(bytes, encoding, budget);
    }
    if (content instanceof Path path) {
      if (Files.isDirectory(path)) {
        throw new IOException("it is a folder");
      }
      return Decoder.of(Files.newInputStream(path), encoding, budget);
    }
    if (content instanceof Reader reader) {
      return new FilterReader(reader) {
        @Override
        public void close() {}
      };
    }
    return Decoder.of(
        new FilterInputStream((InputStream) content) {
          @Override
          public void close() {}
        },
        encoding,
        budget);
  }
}
