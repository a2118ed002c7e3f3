package dev.xmlsetup.internal.util;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Looks at eight bytes at a time, as one word. A byte is marked by its highest bit, which a
 * subtraction sets when it has to borrow. The borrowing can mark later bytes too, so only the first
 * mark counts.
 */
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

  public static long get(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  public static void set(byte[] bytes, int index, long word) {
    LONGS.set(bytes, index, word);
  }

  public static long repeated(int ascii) {
    return ascii * 0x0101010101010101L;
  }

  /** Marks the bytes that are less than a character. */
  public static long below(long word, int ascii) {
    return word - repeated(ascii);
  }

  /** Marks the bytes that are a character. */
  public static long equalTo(long word, int ascii) {
    return below(word ^ repeated(ascii), 1);
  }

  /** Finishes some marks, and takes them off the bytes beyond ASCII. */
  public static long asciiOnly(long word, long marks) {
    return marks & ~word & HIGH_BITS;
  }

  /** Finishes some marks, and marks the bytes beyond ASCII too. */
  public static long orBeyondAscii(long word, long marks) {
    return (marks | word) & HIGH_BITS;
  }

  /** How many bytes stand before the first that has a finished mark. */
  public static int countBefore(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** All the bits of the bytes before the first that has a finished mark. */
  public static long maskBefore(long marks) {
    return ((marks & -marks) >>> 7) - 1;
  }
}
