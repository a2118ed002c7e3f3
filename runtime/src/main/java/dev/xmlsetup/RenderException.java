package dev.xmlsetup;

import dev.xmlsetup.internal.node.XPathToNode;
import dev.xmlsetup.internal.util.SetupFrames;
import java.util.Optional;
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

  /** Where the setup is declared, if that is known. */
  private final @Nullable Location declaration;

  /** Makes an exception for a node and a setup, which is empty if none was running. */
  public RenderException(XmlNode node, String setup, String problem, @Nullable Throwable cause) {
    this(node, setup, null, problem, cause);
  }

  /** Makes an exception for a setup whose place in its source file is known. */
  public RenderException(
      XmlNode node,
      String setup,
      @Nullable Location declaration,
      String problem,
      @Nullable Throwable cause) {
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
    this.declaration = declaration;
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

  /**
   * The Java file and line at which the setup failed, or else those of its declaration. It is empty
   * if no setup was running, or if the compiler has recorded no lines.
   */
  public Optional<Location> source() {
    Location thrownAt = getCause() == null ? null : SetupFrames.placeOf(getCause());
    return Optional.ofNullable(thrownAt != null ? thrownAt : declaration)
        .filter(place -> place.line() > 0);
  }
}
