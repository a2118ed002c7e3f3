package dev.xmlsetup;

import dev.xmlsetup.internal.node.NodeEditor;

/**
 * Changes the nodes that {@link XmlNode#edit} selected. Existing {@link XmlNode} objects, positions
 * and ids stay valid.
 *
 * <p>Changes made in an {@code @XmlPrepare} method decide which setups the elements get. Later ones
 * show in queries and in the output, but each element keeps the setup that it had.
 *
 * <p>A method that needs elements throws {@link IllegalArgumentException} if a node is of another
 * kind.
 */
public sealed interface Editor permits NodeEditor {
  /** Where {@link #insert} puts its content. */
  enum Place {
    /** Just before the node. */
    BEFORE,
    /** Inside the node, at the start. */
    FIRST,
    /** Inside the node, at the end. */
    LAST,
    /** Just after the node. */
    AFTER
  }

  /**
   * An editor of the same nodes whose changes follow the file's layout: new, moved, wrapped and
   * unwrapped nodes get lines and indentation as their neighbours have them, and a deleted node
   * takes its line along. Running text, {@code xml:space="preserve"} and values stay as they are.
   * Editors that it returns keep the layout too.
   *
   * <pre>{@code
   * XmlNode pom = Loader.standard().lossless().load(Input.of(file)).root();
   * pom.edit("/project/dependencies")
   *     .keepingLayout()
   *     .insertXml(Editor.Place.LAST, "<dependency><artifactId>reed</artifactId></dependency>");
   * pom.save(file);
   * }</pre>
   *
   * <p>Quotes, line ends and the places of attributes are known only in a {@linkplain
   * Loader#lossless lossless} document. White space that changes is replaced, so its old text node
   * counts as deleted.
   */
  Editor keepingLayout();

  /**
   * Sets an attribute. A name such as {@code xmlns:tools} declares that prefix.
   *
   * @throws IllegalArgumentException if the name is invalid, or if a declaration is one that XML
   *     forbids or would change the namespace of the element or of one of its attributes
   */
  Editor setAtt(String name, String value);

  /**
   * Removes an attribute or a declaration if it is present. A prefix that names still use is
   * declared where they stand.
   */
  Editor removeAtt(String name);

  /** Replaces the content by text. On a text node, it deletes that node and inserts a new one. */
  Editor setText(String text);

  /** Treats the white space of all the text inside. Text nodes that change are replaced. */
  Editor strip(Whitespace whitespace);

  /**
   * Inserts a copy of a node from any document. For a document node, it copies the root element.
   * Parameters and bound setups are not copied.
   */
  Editor insert(Place place, XmlNode content);

  /**
   * Inserts well-formed XML content, which may use the prefixes in scope there.
   *
   * @throws LoadException if it is not well-formed
   */
  Editor insertXml(Place place, String xml);

  /** Inserts text. */
  Editor insertText(Place place, String text);

  /** Puts a copy of a node in the place of each. */
  void replace(XmlNode content);

  /** Removes the nodes with all that they hold. */
  void delete();

  /**
   * Puts a new element around each node, and returns an editor of those. A name without a prefix is
   * in the parent's namespace.
   *
   * @throws IllegalArgumentException if the name is invalid or its prefix is not bound
   */
  Editor wrap(String name);

  /**
   * Moves all the nodes into one new element, which stands where the first was. Returns an editor
   * of that.
   *
   * @throws IllegalArgumentException if the name is invalid or its prefix is not bound
   */
  Editor wrapTogether(String name);

  /** Replaces each element by what it holds. */
  void unwrap();

  /**
   * Moves the nodes, in their order, to a place in the same document. They keep their identity,
   * parameters and bound setups.
   *
   * @throws IllegalArgumentException if the target is in another document, or inside a moved node
   */
  Editor move(Place place, XmlNode target);

  /**
   * Renames the elements. A name without a prefix keeps the namespace.
   *
   * @throws IllegalArgumentException if the name is invalid or its prefix is not bound
   */
  Editor rename(String name);

  /**
   * Moves the elements of one namespace into another, in the whole subtree. The empty URI stands
   * for no namespace. The declarations that they use there change with them.
   */
  Editor remapNamespace(String fromUri, String toUri);

  /** Gives a namespace to those of the elements that have none. */
  Editor defaultNamespace(String uri);

  /**
   * Replaces each element by the file that an attribute names, relative to the element's own file.
   * Several attributes may be given, as {@code href|src}; the first one present counts.
   *
   * @throws LoadException if the file is not allowed or cannot be loaded, unless an option says to
   *     go on
   */
  void include(String attribute, Include... options);

  /**
   * Binds a named setup, which wins over those bound by lpath. {@code +} flushes the content,
   * {@code -} hides the element, and a {@code *} in the name stands for the element's tag.
   */
  Editor bind(String setup);

  /** Binds a lambda, which wins over the setups bound by lpath. */
  Editor bind(Setup setup);
}
