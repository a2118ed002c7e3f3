package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.load.xinclude.XInclude;
import dev.xmlsetup.internal.scan.LoaderRules;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.tree.WrittenSource.DeclaredAttribute;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the scanner what one loading allows. */
final class ScanRules implements LoaderRules {
  private final Loading loading;
  private final Settings settings;
  private final TreeBuilder builder;
  private final ScanningParser parser;
  private @Nullable ContentDeclarations declared;
  private boolean hasDtd;

  ScanRules(Loading loading, TreeBuilder builder, ScanningParser parser) {
    this.parser = parser;
    this.loading = loading;
    this.settings = loading.resources.settings;
    this.builder = builder;
  }

  @Override
  public int limit(Limit limit) {
    return settings.intLimit(limit);
  }

  @Override
  public boolean keepsComments() {
    return settings.keepsComments();
  }

  @Override
  public boolean skipsDtd(@Nullable String publicId, String systemId) {
    if (loading.policy.allowsNothing()) {
      return true;
    }
    try {
      loading.policy.existing(loading.dtd(publicId, systemId));
      return false;
    } catch (FilePolicy.Unavailable e) {
      return true;
    } catch (Refusal e) {
      // The full parser will hit the same error, and report its position.
      return false;
    }
  }

  @Override
  public boolean readDtd(String prolog, boolean isStandalone) {
    declared = parser.readDtd(prolog, isStandalone);
    hasDtd = declared != null;
    return hasDtd;
  }

  @Override
  public @Nullable Map<String, DeclaredAttribute> attributesOf(String element) {
    return requireNonNull(declared).attributesOf(element);
  }

  @Override
  public @Nullable Entity entity(String name) {
    if (declared == null) {
      declared = new ContentDeclarations(loading, Map.of(), element -> Map.of(), false);
    }
    return declared.entity(name);
  }

  @Override
  public boolean mayExpandBy(long cost) {
    // Without a DTD, the full parser charges the root's attributes as if they were part of one.
    return (hasDtd || builder.depth() > 0) && loading.budget.hasRoom(Limit.ENTITY_EXPANSION, cost);
  }

  @Override
  public void expandedBy(long cost) {
    loading.budget.charge(Limit.ENTITY_EXPANSION, cost);
  }

  @Override
  public boolean watches(String uri) {
    return XInclude.isOurs(uri);
  }

  @Override
  public void addInstruction(String target, String data, int line, int column) {
    Instructions.add(builder, target, data, line, column);
  }
}
