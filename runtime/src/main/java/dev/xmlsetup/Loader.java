package dev.xmlsetup;

import dev.xmlsetup.internal.node.StandardLoader;
import java.io.Serializable;
import java.nio.file.Path;

/**
 * Reads inputs into documents.
 *
 * <pre>{@code
 * Loader loader = Loader.standard().allowFilesBesideInput();
 * XmlDocument book = loader.load(Input.of(Path.of("book.xml")));
 * String title = book.rootElement().text("/title");
 * }</pre>
 *
 * <p>A loader is immutable, thread-safe and serializable. It never opens a network connection.
 */
public sealed interface Loader extends Serializable permits StandardLoader {
  /** The default loader, which reads no file but its input, and has the default {@link Limit}s. */
  static Loader standard() {
    return StandardLoader.INSTANCE;
  }

  /**
   * Also reads DTDs, entities and inclusions under a folder. Neither {@code ..} nor a symbolic link
   * leads out of it. An input without a location resolves its references against the first such
   * folder.
   */
  Loader allowFilesUnder(Path folder);

  /** Also reads files under the folder of whichever input is being loaded. */
  Loader allowFilesBesideInput();

  /**
   * Also resolves identifiers through an OASIS XML catalog, and reads the local files that it
   * names.
   */
  Loader withCatalog(Path catalog);

  /**
   * Adds an entity that stands for plain text wherever the document and its DTD do not declare that
   * name.
   */
  Loader withEntity(String name, String text);

  /**
   * Sets a limit to a positive value.
   *
   * @throws IllegalArgumentException if the value is less than 1
   */
  Loader withLimit(Limit limit, long value);

  /** Drops comments while loading. */
  Loader droppingComments();

  /**
   * Remembers how entity and character references were written, for {@link XmlNode#toXml()}. Those
   * that stand for markup are still expanded.
   */
  Loader keepingEntityReferences();

  /**
   * Keeps the text of each document, so that what a style copies to XML, and what {@link
   * XmlNode#toXml()} gives, comes out as it was written. Comments are kept, and XInclude is off. An
   * element that an edit inserts or renames gets the DTD's attribute defaults.
   */
  Loader lossless();

  /** Leaves each {@code xi:include} in the document, as an element like any other. */
  Loader withoutXInclude();

  /**
   * Reads a whole document.
   *
   * @throws LoadException if it cannot be read, is not well-formed or passes a limit
   */
  XmlDocument load(Input input);
}
