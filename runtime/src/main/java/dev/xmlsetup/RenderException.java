package dev.xmlsetup;

import dev.xmlsetup.internal.node.XPathToNode;
import org.jspecify.annotations.Nullable;

/** A failure while a node was rendered. What the setup threw is the cause. */
@SuppressWarnings("exports") // users need not have JSpecify
public final class RenderException extends XmlSetupException {
  private static final long serialVersionUID = 1;

  /** Where the node stands. */
  private final Location location;

  /** The node's path. */
  private final String path;

  /** The setup's name. */
  private final String setup;

  /** Makes an exception for a node and a setup, which is empty if none was running. */
  public RenderException(XmlNode node, String setup, String problem, @Nullable Throwable cause) {
    super(
        node.location()
            + ": "
            + problem
            + (node.kind() == XmlNode.Kind.ELEMENT || node.kind() == XmlNode.Kind.DOCUMENT
                ? "\n  at element "
                : "\n  at node ")
            + XPathToNode.of(node)
            + (setup.isEmpty() ? "" : "\n  in setup " + setup),
        cause);
    this.location = node.location();
    this.path = node.path();
    this.setup = setup;
  }

  /** Where the node stands in its file. */
  public Location location() {
    return location;
  }

  /** The node's {@linkplain XmlNode#path() path}. */
  public String path() {
    return path;
  }

  /** The class and method of the setup, or "" if none was running. */
  public String setup() {
    return setup;
  }
}
