package dev.xmlsetup.internal.scan;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.tree.WrittenSource.DeclaredAttribute;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the scanner needs to know from the loader. */
public interface LoaderRules {
  /**
   * An entity that is only text. In a value, a space stands for each line end and tab of its own.
   */
  record Entity(String inText, String inValue, long cost) {
    public Entity plus(Entity next) {
      return new Entity(inText + next.inText, inValue + next.inValue, cost + next.cost);
    }
  }

  /** The value of a limit. */
  int limit(Limit limit);

  boolean keepsComments();

  /** Whether this external DTD goes unread. */
  boolean skipsDtd(@Nullable String publicId, String systemId);

  /** Has the full parser read the DTD of a prolog, and returns false if that is faulty. */
  boolean readDtd(String prolog, boolean isStandalone);

  /**
   * What the DTD that was read declares for an element, in the order in which defaults are added.
   * Null leaves the element to the full parser.
   */
  @Nullable Map<String, DeclaredAttribute> attributesOf(String element);

  /** An entity that XML itself does not define, or null to leave it to the full parser. */
  @Nullable Entity entity(String name);

  /** Whether the limit on entities and defaults has so much room. */
  boolean mayExpandBy(long cost);

  void expandedBy(long cost);

  /**
   * Whether the loader must hear of each element in this namespace. The answer may never change.
   */
  boolean watches(String uri);

  void addInstruction(String target, String data, int line, int column);
}
