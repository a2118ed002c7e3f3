package dev.xmlsetup.internal.util;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at a time. */
public final class EightBytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long HIGH_BITS = 0x8080808080808080L;

  private EightBytes() {}

  /** Where a run of ASCII ends, or up to 31 bytes before that. */
  public static int skipAscii(byte[] bytes, int from, int to) {
    int i = from;
    while (i <= to - 32
        && ((get(bytes, i) | get(bytes, i + 8) | get(bytes, i + 16) | get(bytes, i + 24))
                & HIGH_BITS)
            == 0) {
      i += 32;
    }
    return i;
  }

  private static long get(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }
}
