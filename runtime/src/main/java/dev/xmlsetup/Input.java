package dev.xmlsetup;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.load.ClassPathResource;
import dev.xmlsetup.internal.load.Content;
import dev.xmlsetup.internal.load.Source;
import dev.xmlsetup.internal.load.jaxp.JaxpSources;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;

/**
 * A document to read. Bytes may be gzipped and in any encoding that they declare. Streams and
 * readers are read once and left open.
 */
public sealed interface Input permits Source {
  /** A file. */
  static Input of(Path file) {
    return Source.of(file);
  }

  /** Bytes, which must not change while they are read. */
  static Input of(byte[] bytes) {
    return Source.of(bytes);
  }

  /** A stream of bytes. */
  static Input of(InputStream stream) {
    return Source.of(new Content.OfStream(requireNonNull(stream)));
  }

  /** Characters. An encoding that they declare is ignored. */
  static Input of(Reader reader) {
    return Source.of(new Content.OfReader(requireNonNull(reader)));
  }

  /**
   * A resource on the class path, named as for {@link Class#getResource}. It counts as a file, also
   * in a jar, so {@link Loader#allowFilesBesideInput} lets it read its DTD, entities and
   * inclusions.
   *
   * @throws LoadException if there is no such resource
   */
  static Input resource(Class<?> owner, String name) {
    return ClassPathResource.of(owner, name);
  }

  /**
   * A JAXP source: a stream, DOM, SAX or StAX. A DOM tree and the events of a SAX reader are taken
   * at once, and those of StAX as they are needed. Lines and columns are those that the reader
   * reports, and a DOM has none.
   */
  static Input of(javax.xml.transform.Source source) {
    return JaxpSources.of(source);
  }

  /** The XML itself. */
  static Input text(String xml) {
    return Source.of(new Content.OfString(requireNonNull(xml)));
  }

  /**
   * This input under a name, which selects its {@link SetupList} and stands in messages if there is
   * no file.
   */
  Input named(String name);

  /**
   * This input as if it came from a file, which messages name and relative references start from.
   */
  Input locatedAt(Path file);

  /** This input decoded with a charset, whatever it declares. A byte order mark still wins. */
  Input withEncoding(Charset encoding);

  /** The name given with {@link #named}; otherwise the file, or a word such as {@code <string>}. */
  String name();
}
