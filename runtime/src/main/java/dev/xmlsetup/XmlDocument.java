package dev.xmlsetup;

import dev.xmlsetup.internal.node.DocumentHandle;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * A loaded document. While nobody edits it, any number of threads may query and render it; a render
 * changes only its own copy, whose nodes it hands to the setups.
 */
public sealed interface XmlDocument permits DocumentHandle {
  /**
   * The document node, which is the parent of the root element, and not that element itself.
   *
   * @see #rootElement
   */
  XmlNode root();

  /**
   * The outermost element, such as {@code html}.
   *
   * @throws IllegalStateException if edits have left the document without exactly one
   * @see #root
   */
  default XmlNode rootElement() {
    List<XmlNode> elements = root().children();
    if (elements.size() != 1) {
      throw new IllegalStateException(
          "edits have left " + name() + " with " + elements.size() + " root elements");
    }
    return elements.get(0);
  }

  /** The {@linkplain Input#name() name} of its input. */
  String name();

  /**
   * The encoding in which its bytes were read, such as UTF-16LE after that byte order mark. It is
   * UTF-8 if the input was characters or a DOM.
   */
  Charset encoding();

  /**
   * The first element whose {@code id} or {@code xml:id} has this value; empty if there is none.
   */
  Optional<XmlNode> byId(String id);

  /**
   * The same document, with a prefix bound to a URI in the paths and names given to its nodes. The
   * empty prefix stands for element names without a prefix in an XPath.
   */
  XmlDocument withNamespace(String prefix, String uri);

  /** The failures that {@link Include#KEEP_GOING} passed over. */
  List<LoadException> failedInclusions();

  /** The document type declaration, as it was read. */
  Optional<Doctype> doctype();
}
