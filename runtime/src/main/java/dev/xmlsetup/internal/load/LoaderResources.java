package dev.xmlsetup.internal.load;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Pool;
import java.util.List;

/** What the loads of one loader share: Woodstox's factory, the catalogs, and buffers. */
public final class LoaderResources {
  static final int BUFFER_LENGTH = 8192;
  private static final int MOST_KEPT_BYTES = 8 << 20;
  private static final int MOST_KEPT_SYMBOLS = 8192;

  final Settings settings;
  final Catalogs catalogs;
  final WstxInputFactory factory = new WstxInputFactory();
  private final Pool<Buffers> pool = new Pool<>();

  /** What one load at a time works in. */
  record Buffers(TreeBuilder builder, Symbols symbols) {}

  public LoaderResources(Settings settings) {
    this.settings = settings;
    this.catalogs = new Catalogs(settings.catalogs());
    ReaderConfig config = factory.getConfig();
    // Lazy parsing would throw errors later, unchecked, and from the wrong place.
    config.doParseLazily(false);
    config.doCacheDTDs(false);
    config.doInternNsURIs(true);
    config.setInputBufferLength(BUFFER_LENGTH);
    // Long text comes in pieces, so that limits are checked before it fills the heap.
    config.setShortestReportedTextSegment(4096);
    config.setMaxAttributeSize(settings.intLimit(Limit.ATTRIBUTE_SIZE));
    config.setMaxAttributesPerElement(settings.intLimit(Limit.ATTRIBUTE_COUNT));
    config.setMaxTextLength(settings.intLimit(Limit.TEXT_SIZE));
    // These two are counted here instead, across files and by size.
    config.setMaxElementDepth(Integer.MAX_VALUE);
    config.setMaxEntityCount(Long.MAX_VALUE);
  }

  public Loading start(Source source) {
    return new Loading(
        this, source, new FilePolicy(this, source.file()), new Budget(settings), List.of());
  }

  Buffers take() {
    Buffers buffers = pool.take();
    return buffers != null ? buffers : new Buffers(new TreeBuilder(), new Symbols());
  }

  void give(Buffers buffers) {
    if (buffers.builder.capacity() <= MOST_KEPT_BYTES
        && buffers.symbols.size() <= MOST_KEPT_SYMBOLS) {
      pool.give(buffers);
    }
  }
}
