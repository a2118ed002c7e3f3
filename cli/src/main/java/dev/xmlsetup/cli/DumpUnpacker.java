package dev.xmlsetup.cli;

import dev.xmlsetup.internal.load.Packing;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Unpacks bzip2 and xz, in which large dumps are published. */
enum DumpUnpacker implements Packing.Unpacker {
  INSTANCE;

  /** An xz file says how much memory it wants. The highest preset needs a quarter of this. */
  private static final int MOST_XZ_KIBIBYTES = 256 * 1024;

  @Override
  public @Nullable InputStream unpack(Packing format, InputStream packed) throws IOException {
    return switch (format) {
      // Parallel compressors write several streams into one file.
      case BZIP2 -> new BZip2CompressorInputStream(new BufferedInputStream(packed), true);
      case XZ -> new XZInputStream(new BufferedInputStream(packed), MOST_XZ_KIBIBYTES);
      default -> null;
    };
  }
}
