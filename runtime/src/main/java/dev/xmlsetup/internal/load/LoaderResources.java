package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.scan.ScanBuffers;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Pool;
import java.util.List;

/** What the loads of one loader share: the catalogs, parsed DTDs, and buffers. */
public final class LoaderResources {
  private static final int MOST_KEPT_BYTES = 8 << 20;

  final Settings settings;
  final Catalogs catalogs;
  final DtdCache dtds = new DtdCache();
  private final Pool<TreeBuilder> builders = new Pool<>();
  private final Pool<ScanBuffers> scanBuffers = new Pool<>();

  public LoaderResources(Settings settings) {
    this.settings = settings;
    this.catalogs = new Catalogs(settings.catalogs());
  }

  public Loading start(Source source) {
    return new Loading(
        this, source, new FilePolicy(this, source.file()), new Budget(settings), List.of());
  }

  TreeBuilder takeBuilder() {
    TreeBuilder builder = builders.take();
    return builder != null ? builder : new TreeBuilder();
  }

  void giveBack(TreeBuilder builder) {
    if (builder.capacity() <= MOST_KEPT_BYTES) {
      builders.give(builder);
    }
  }

  ScanBuffers takeScanBuffers() {
    ScanBuffers buffers = scanBuffers.take();
    return buffers != null ? buffers : new ScanBuffers();
  }

  void giveBack(ScanBuffers buffers) {
    scanBuffers.give(buffers);
  }
}
