package dev.xmlsetup.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The formats of compression that are recognised by their first bytes. The runtime itself unpacks
 * only gzip.
 */
public enum Packing {
  GZIP("1f8b", "gunzip"),
  BZIP2("425a68", "bunzip2"),
  XZ("fd377a585a00", "unxz"),
  ZSTD("28b52ffd", "unzstd"),
  ZIP("504b0304", "unzip");

  /** How many bytes tell the format. */
  public static final int HEAD_LENGTH = 6;

  @SuppressWarnings("ImmutableEnumChecker") // it is never changed or handed out
  private final byte[] magic;

  private final String program;

  /** Unpacks further formats, for a tool that has a library for them. */
  public interface Unpacker extends Serializable {
    /** The unpacked bytes, or null for a format that it does not know. */
    @Nullable InputStream unpack(Packing format, InputStream packed) throws IOException;
  }

  Packing(String magic, String program) {
    this.magic = HexFormat.of().parseHex(magic);
    this.program = program;
  }

  /**
   * The format whose signature these bytes start with, or null. No XML document starts with one.
   */
  public static @Nullable Packing of(byte[] head) {
    for (Packing format : values()) {
      int length = format.magic.length;
      if (head.length >= length && Arrays.equals(head, 0, length, format.magic, 0, length)) {
        return format;
      }
    }
    return null;
  }

  Refusal refusal() {
    return new Refusal(
        "this is "
            + (this == XZ ? "an " : "a ")
            + name().toLowerCase(Locale.ROOT)
            + " file, not XML. Unpack it with "
            + program
            + ", or pass Input.of "
            + (this == ZIP
                ? "the path of one entry, from FileSystems.newFileSystem."
                : "a stream that unpacks it, as those of Apache Commons Compress do."));
  }
}
