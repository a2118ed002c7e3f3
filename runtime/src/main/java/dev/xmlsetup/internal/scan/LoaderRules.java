package dev.xmlsetup.internal.scan;

import dev.xmlsetup.Limit;
import org.jspecify.annotations.Nullable;

/** What the scanner needs to know from the loader. */
public interface LoaderRules {
  /** The value of a limit. */
  int limit(Limit limit);

  boolean keepsComments();

  /** Whether this external DTD goes unread. Otherwise the full parser is needed. */
  boolean skipsDtd(@Nullable String publicId, String systemId);

  /**
   * The text of an entity that XML itself does not define, or null to leave it to the full parser.
   */
  @Nullable String entity(String name);

  /**
   * Whether the loader must hear of each element in this namespace. The answer may never change.
   */
  boolean watches(String uri);

  void addInstruction(String target, String data, int line, int column);
}
