package dev.xmlsetup.internal.util;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Looks at eight bytes at a time, as one word. A byte is marked by its highest bit, which a
 * subtraction sets when it has to borrow. The borrowing can mark later bytes too, so only the first
 * mark counts.
 *
 * <p>Each search is one flat expression. Until the JIT compiler has optimized a loop, which takes
 * much of a short run, every call in it costs more than the arithmetic.
 */
public final class EightBytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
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

  /** True only if a range that is not empty has at most sixteen bytes, and all are ASCII. */
  static boolean isShortAscii(byte[] bytes, int from, int to) {
    int length = to - from;
    // The two words overlap. What follows a shorter range is tested too, which spares a branch.
    return length <= 2 * Long.BYTES
        && from <= bytes.length - Long.BYTES
        && ((get(bytes, from) | get(bytes, Math.max(from, to - Long.BYTES))) & HIGH_BITS) == 0;
  }

  /** Where a byte stands first in a range that is not empty, or a place in its last eight bytes. */
  static int skipOthers(byte[] bytes, int from, int to, byte wanted) {
    int at = from;
    for (; at < to - Long.BYTES; at += Long.BYTES) {
      long difference = get(bytes, at) ^ ((wanted & 0xFF) * ONES);
      long marks = (difference - ONES) & ~difference & HIGH_BITS;
      if (marks != 0) {
        return at + countBefore(marks);
      }
    }
    return at;
  }

  /** Where markup may first need an escape, or a place in the range's last eight bytes. */
  public static int skipUnescaped(byte[] bytes, int from, int to) {
    int at = from;
    for (; at < to - Long.BYTES; at += Long.BYTES) {
      long word = get(bytes, at);
      long controls = word - ' ' * ONES;
      // With its third bit set, '"' is '&'. With its second bit set, '<' is '>'.
      long signs = ((word | (4 * ONES)) ^ ('&' * ONES)) - ONES;
      long brackets = ((word | (2 * ONES)) ^ ('>' * ONES)) - ONES;
      long marks = (controls | signs | brackets) & ~word & HIGH_BITS;
      if (marks != 0) {
        return at + countBefore(marks);
      }
    }
    return at;
  }

  public static long get(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  public static void set(byte[] bytes, int index, long word) {
    LONGS.set(bytes, index, word);
  }

  /** Marks control characters, the bytes beyond ASCII, and each of {@code < > &}. */
  public static long stopsInText(long word) {
    long controls = word - ' ' * ONES;
    long ampersands = (word ^ ('&' * ONES)) - ONES;
    // With its second bit set, '<' is '>'.
    long brackets = ((word | (2 * ONES)) ^ ('>' * ONES)) - ONES;
    return (controls | ampersands | brackets | word) & HIGH_BITS;
  }

  /** Marks the bytes below a character or beyond ASCII, a quote, and each of {@code < &}. */
  public static long stopsInValue(long word, char lowest, byte quote) {
    long lower = word - lowest * ONES;
    long quotes = (word ^ (quote * ONES)) - ONES;
    long ampersands = (word ^ ('&' * ONES)) - ONES;
    long brackets = (word ^ ('<' * ONES)) - ONES;
    return (lower | quotes | ampersands | brackets | word) & HIGH_BITS;
  }

  /**
   * All the bits of the bytes before the first that may follow a name. Whether they are a name is
   * not checked.
   */
  public static long maskOfName(long word) {
    long belowHyphen = word - '-' * ONES;
    long slashes = (word ^ ('/' * ONES)) - ONES;
    // With its two lowest bits set, each of < = > ? is a question mark.
    long signs = ((word | (3 * ONES)) ^ ('?' * ONES)) - ONES;
    long marks = (belowHyphen | slashes | signs) & ~word & HIGH_BITS;
    return ((marks & -marks) >>> 7) - 1;
  }

  /** How many bytes stand before the first that is marked. */
  public static int countBefore(long marks) {
    // Only the optimizing compiler has an instruction for Long.numberOfTrailingZeros.
    return (int) ((((marks & -marks) >>> 7) * 0x0001020304050607L) >>> 56);
  }

  /** The number that the first one to four bytes spell, or -1 if they are not all digits. */
  public static int digits(long word, int count) {
    // Shifting puts zeros before the number, and drops what follows it.
    int digits = ((int) word ^ 0x30303030) << (Byte.SIZE * (Integer.BYTES - count));
    int pairs = (10 * digits + (digits >>> 8)) & 0x00FF00FF;
    boolean areDigits = ((digits | (digits + 0x06060606)) & 0xF0F0F0F0) == 0;
    return areDigits ? (100 * pairs + (pairs >>> 16)) & 0xFFFF : -1;
  }
}
