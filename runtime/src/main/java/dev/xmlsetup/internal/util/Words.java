package dev.xmlsetup.internal.util;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at a time. */
public final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long ONES = 0x0101010101010101L;

  private Words() {}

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

  /**
   * Copies a range unless it holds a '>', a CR or more than ASCII, and returns whether it did. Both
   * arrays must have seven bytes to spare.
   */
  public static boolean copyPlain(byte[] source, int from, int to, byte[] target, int at) {
    for (int i = from; i < to; i += Long.BYTES) {
      long word = get(source, i);
      LONGS.set(target, at + i - from, word);
      // A borrow can mark a byte wrongly, but only above one that is marked rightly.
      long marks =
          (((word ^ (ONES * '>')) - ONES) | ((word ^ (ONES * '\r')) - ONES) | word) & HIGH_BITS;
      if (marks != 0) {
        return i + (Long.numberOfTrailingZeros(marks) >> 3) >= to;
      }
    }
    return true;
  }

  private static long get(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }
}
