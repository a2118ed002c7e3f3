package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a document asks to read: as it wrote it, and as resolved against its base. {@code resolved}
 * is null if what it wrote is not a URI; a catalog may know it all the same.
 */
public record Reference(
    boolean isEntity, @Nullable String publicId, String written, @Nullable Address resolved) {
  /** A DTD, a module of one, or an external entity. */
  public static Reference toEntity(@Nullable String publicId, String systemId, Origin declaredIn) {
    Address resolved;
    try {
      resolved = Address.of(declaredIn, List.of(systemId));
    } catch (Refusal e) {
      resolved = null;
    }
    return new Reference(true, publicId, systemId, resolved);
  }

  /** Any other file that a node names. */
  public static Reference from(Tree tree, int node, String href) {
    return new Reference(false, null, href, Address.baseOf(tree, node).resolve(href));
  }
}
