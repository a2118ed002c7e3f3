package dev.xmlsetup.internal.load;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.load.dtd.NamedCharacters;
import dev.xmlsetup.internal.load.xinclude.XInclude;
import dev.xmlsetup.internal.scan.LoaderRules;
import dev.xmlsetup.internal.tree.TreeBuilder;
import org.jspecify.annotations.Nullable;

/** Tells the scanner what one loading allows. */
final class ScanRules implements LoaderRules {
  private final Loading loading;
  private final Settings settings;
  private final TreeBuilder builder;

  ScanRules(Loading loading, TreeBuilder builder) {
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
      loading.policy.locate(Reference.toEntity(publicId, systemId, loading.source.origin()));
      return false;
    } catch (FilePolicy.Unavailable e) {
      return true;
    } catch (Refusal e) {
      // The full parser meets this again, and tells its place.
      return false;
    }
  }

  /** The user's own entities are left to the full parser, which charges them to the budget. */
  @Override
  public @Nullable String entity(String name) {
    return settings.entities().containsKey(name) ? null : NamedCharacters.get(name);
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
