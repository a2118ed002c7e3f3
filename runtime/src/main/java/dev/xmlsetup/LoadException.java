package dev.xmlsetup;

import org.jspecify.annotations.Nullable;

/** An input that cannot be read, is not well-formed, is not allowed or passes a {@link Limit}. */
@SuppressWarnings("exports") // users need not have JSpecify
public final class LoadException extends XmlSetupException {
  private static final long serialVersionUID = 1;

  /** Where loading stopped. */
  private final Location location;

  /** Makes an exception whose message starts with the location. */
  public LoadException(Location location, String problem, @Nullable Throwable cause) {
    super(location + ": " + problem, cause);
    this.location = location;
  }

  /** Where loading stopped. */
  public Location location() {
    return location;
  }
}
