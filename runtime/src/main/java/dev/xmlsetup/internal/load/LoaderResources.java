package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.load.catalog.Catalogs;
import dev.xmlsetup.internal.load.dtd.DtdCache;
import dev.xmlsetup.internal.load.xinclude.XPathEngine;
import dev.xmlsetup.internal.util.Pool;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentHashMap.KeySetView;
import java.util.concurrent.atomic.AtomicReference;

/** What the loads of one loader share: the catalogs, parsed DTDs, and buffers. */
public final class LoaderResources {
  private static final int MOST_KEPT_BYTES = 8 << 20;

  public final Settings settings;
  final Catalogs catalogs;
  public final XPathEngine xpaths;
  public final DtdCache dtds = new DtdCache();
  final DtdTargets dtdTargets = new DtdTargets();
  private final Pool<LoadBuffers> buffers = new Pool<>();

  /**
   * A changed catalog invalidates everything cached here, so a new instance then replaces this one.
   */
  private final AtomicReference<LoaderResources> current = new AtomicReference<>(this);

  public LoaderResources(Settings settings, XPathEngine xpaths) {
    this.settings = settings;
    this.xpaths = xpaths;
    this.catalogs = new Catalogs(settings.catalogs());
  }

  public Loading start(Source source) {
    LoaderResources valid = requireNonNull(current.get());
    for (FileStamp catalog : valid.catalogs.stamps().values()) {
      if (!catalog.holds()) {
        valid = new LoaderResources(settings, xpaths);
        current.set(valid);
        break;
      }
    }
    return valid.start(source, new ConcurrentHashMap<Path, FileStamp>(2).keySet());
  }

  Loading start(Source source, KeySetView<Path, FileStamp> consulted) {
    if (source.content() instanceof Content.OfFile file) {
      FileStamp given = file.stamp();
      consulted
          .getMap()
          .computeIfAbsent(file.path(), given != null ? path -> given : FileStamp::new);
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
