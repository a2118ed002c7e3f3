package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.internal.load.Content.OfBytes;
import dev.xmlsetup.internal.load.Content.OfEvents;
import dev.xmlsetup.internal.load.Content.OfFile;
import dev.xmlsetup.internal.load.Content.OfReader;
import dev.xmlsetup.internal.load.Content.OfStax;
import dev.xmlsetup.internal.load.Content.OfStream;
import dev.xmlsetup.internal.load.Content.OfString;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Tree;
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
    Content content, @Nullable Path file, @Nullable String givenName, @Nullable Charset encoding)
    implements Input {

  public static Source of(Content content) {
    return new Source(content, content instanceof OfFile file ? file.path() : null, null, null);
  }

  public static Source of(Path file) {
    return of(new OfFile(requireNonNull(file)));
  }

  /** For one reading of a file whose {@linkplain FileStamp#checksum checksum} will be needed. */
  public static Source stamped(Path file) {
    return of(new OfFile(file, new FileStamp(file)));
  }

  public static Source of(byte[] bytes) {
    return of(new OfBytes(requireNonNull(bytes)));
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
    return content instanceof OfString
        ? "<string>"
        : content instanceof OfBytes ? "<bytes>" : "<stream>";
  }

  @Override
  public String toString() {
    return name();
  }

  Origin origin() {
    return file != null ? Origin.of(file) : new Origin(name(), null);
  }

  /** Whether another parser has read the text, and gives its events. */
  boolean isParsed() {
    return content instanceof OfEvents || content instanceof OfStax;
  }

  public boolean canBeReadAgain() {
    return !(content instanceof OfStream
        || content instanceof OfReader
        || content instanceof OfStax);
  }

  /** The size of an input that can be read again. */
  long size() throws IOException {
    if (content instanceof OfFile found) {
      return Files.size(found.path());
    }
    if (content instanceof OfEvents taken) {
      return taken.events().size();
    }
    return content instanceof OfString string
        ? string.text().length()
        : ((OfBytes) content).bytes().length;
  }

  /** The characters. Closing them closes only what was opened here. */
  public Reader open(Budget budget) throws IOException {
    if (content instanceof OfString string) {
      return new StringReader(string.text());
    }
    if (content instanceof OfReader given) {
      return new FilterReader(given.reader()) {
        @Override
        public void close() {}
      };
    }
    return EncodedBytes.of(openBytes(budget), encoding).characters();
  }

  /** The text in UTF-8, for the scanner. A tree is told the encoding that bytes were in. */
  EncodedBytes openInUtf8(Budget budget, Tree tree) throws IOException {
    if (content instanceof OfString string) {
      return EncodedBytes.ofCharacters(new Utf8Stream(string.text()));
    }
    if (content instanceof OfReader) {
      return EncodedBytes.ofCharacters(new Utf8Stream(open(budget)));
    }
    EncodedBytes bytes = EncodedBytes.of(openBytes(budget), encoding);
    tree.noteEncoding(bytes.encoding().charset(), bytes.encoding().isMarked());
    return bytes.inUtf8();
  }

  /** This input with its text as a string, or as unpacked bytes. */
  Source inMemory(Budget budget) throws IOException {
    if (content instanceof OfString || isParsed()) {
      return this;
    }
    if (content instanceof OfReader given) {
      StringWriter text = new StringWriter();
      given.reader().transferTo(text);
      return new Source(new OfString(text.toString()), file, name(), encoding);
    }
    try (InputStream bytes = openBytes(budget)) {
      return new Source(new OfBytes(bytes.readAllBytes()), file, name(), encoding);
    }
  }

  /** The encoding of an input in memory. */
  Charset charset() {
    return content instanceof OfBytes held
        ? Encodings.choose(held.bytes(), held.bytes().length, encoding).charset()
        : UTF_8;
  }

  /** The text of an input in memory. Events have none. */
  String text() {
    if (content instanceof OfBytes held) {
      return new String(held.bytes(), charset());
    }
    return content instanceof OfString string ? string.text() : "";
  }

  private InputStream openBytes(Budget budget) throws IOException {
    if (content instanceof OfBytes held) {
      return Unpacking.ifPacked(held.bytes(), budget);
    }
    if (content instanceof OfFile found) {
      try {
        FileStamp stamp = found.stamp();
        return Unpacking.ifPacked(
            stamp != null ? stamp.open() : Files.newInputStream(found.path()), budget);
      } catch (IOException e) {
        throw Files.isDirectory(found.path()) ? new IOException("it is a folder", e) : e;
      }
    }
    if (!(content instanceof OfStream given)) {
      throw new Refusal("a DOM, SAX or StAX source has no text to include");
    }
    return Unpacking.ifPacked(
        new FilterInputStream(given.stream()) {
          @Override
          public void close() {}
        },
        budget);
  }
}
