package dev.xmlsetup.internal.scan;

import dev.xmlsetup.internal.tree.NameTable;
import org.jspecify.annotations.Nullable;

/** What one scanner after another uses, so that a small document allocates next to nothing. */
public final class ScanBuffers {
  private static final int MOST_KEPT_PREFIXES = 200;

  final byte[] window = new byte[Window.STANDARD_SIZE + Window.SLACK];
  private @Nullable WrittenNames names;

  /** The table whose numbers the names hold. */
  private @Nullable NameTable table;

  WrittenNames namesFor(NameTable wanted) {
    if (names == null || !wanted.equals(table) || names.prefixCount() > MOST_KEPT_PREFIXES) {
      names = new WrittenNames();
      table = wanted;
    }
    return names;
  }
}
