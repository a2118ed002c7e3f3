package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.scan.ScanBuffers;
import dev.xmlsetup.internal.tree.TreeBuilder;

/**
 * What one load after another reuses. The two belong together, as the scanner remembers the
 * builder's names.
 */
record LoadBuffers(TreeBuilder builder, ScanBuffers scanning) {
  LoadBuffers() {
    this(new TreeBuilder(), new ScanBuffers());
  }
}
