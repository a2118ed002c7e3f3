package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.util.Pool;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What the loads of one loader share: the catalogs, parsed DTDs, and buffers. */
public final class LoaderResources {
  private static final int MOST_KEPT_BYTES = 8 << 20;

  final Settings settings;
  final Catalogs catalogs;
  final DtdCache dtds = new DtdCache();
  private final Pool<LoadBuffers> buffers = new Pool<>();

  public LoaderResources(Settings settings) {
    this.settings = settings;
    this.catalogs = new Catalogs(settings.catalogs());
  }

  public Loading start(Source source) {
    return start(source, ConcurrentHashMap.newKeySet(2));
  }

  Loading start(Source source, Set<Path> consulted) {
    if (source.content() instanceof Path file) {
      consulted.add(file);
    }
    return new Loading(
        this,
        source,
        new FilePolicy(this, source.file(), consulted),
        new Budget(settings),
        List.of());
  }

  LoadBuffers takeBuffers() {
    LoadBuffers kept = buffers.take();
    return kept != null ? kept : new LoadBuffers();
  }

  void giveBack(LoadBuffers used) {
    if (used.builder().capacity() <= MOST_KEPT_BYTES) {
      buffers.give(used);
    }
  }
}
