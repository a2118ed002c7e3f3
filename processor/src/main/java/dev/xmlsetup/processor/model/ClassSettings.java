package dev.xmlsetup.processor.model;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @XmlSetups} says, with what is inherited. {@code sites} holds the place of each
 * setting that the class itself gives.
 */
public record ClassSettings(
    Format format,
    int indent,
    Unmatched unmatched,
    Map<String, String> namespaces,
    Set<String> inheritedPrefixes,
    @Nullable String ownDefaultNamespace,
    String xpathNamespace,
    String record,
    String schema,
    Set<String> introduces,
    boolean listUnhandled,
    Map<String, Site> sites) {
  public static final ClassSettings DEFAULT =
      new ClassSettings(
          Format.HTML,
          0,
          Unmatched.FLUSH,
          Map.of(),
          Set.of(),
          null,
          "",
          "",
          "",
          Set.of(),
          false,
          Map.of());

  /** Whether the class itself gives a setting. */
  public boolean gives(String setting) {
    return sites.containsKey(setting);
  }
}
