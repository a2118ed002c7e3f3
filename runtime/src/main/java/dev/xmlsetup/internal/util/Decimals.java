package dev.xmlsetup.internal.util;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Predicate;

/**
 * Reads and writes numbers as XML Schema spells them: with a point, without an exponent, and the
 * same in every locale.
 */
public final class Decimals {
  /** Any decimal of so many digits survives a round trip through a double. */
  private static final int MOST_EXACT_DIGITS = 15;

  private Decimals() {}

  /**
   * Reads a few digits with at most one point among them. Every other spelling gives NaN, and is
   * left to the rules of lpath or XPath.
   */
  public static double plain(byte[] text, int from, int to) {
    boolean isShort = to > from && to - from <= Integer.BYTES && from <= text.length - Long.BYTES;
    int small = isShort ? EightBytes.digits(EightBytes.get(text, from), to - from) : -1;
    return small >= 0 ? small : digitByDigit(text, from, to);
  }

  private static double digitByDigit(byte[] text, int from, int to) {
    if (from == to || to - from > MOST_EXACT_DIGITS) {
      return Double.NaN;
    }
    long whole = 0;
    long divisor = 0;
    for (int i = from; i < to; i++) {
      int digit = text[i] - '0';
      if (digit >= 0 && digit <= 9) {
        whole = whole * 10 + digit;
        divisor *= 10;
      } else if (text[i] == '.' && divisor == 0 && to - from > 1) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    return divisor == 0 ? whole : (double) whole / divisor;
  }

  /**
   * Writes the fewest digits that identify the number. The special values are {@code NaN}, {@code
   * INF} and {@code -INF}.
   */
  public static String of(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number).replace("Infinity", "INF");
    }
    if (number == Math.rint(number) && Math.abs(number) < 0x1p53) {
      return Long.toString((long) number);
    }
    String usual = Double.toString(number);
    // Before JDK 19, Double.toString may give more digits than are needed.
    return usual.length() <= MOST_EXACT_DIGITS && usual.indexOf('E') < 0
        ? usual
        : shortest(number, rounded -> rounded.doubleValue() == number);
  }

  /** As a double, 0.1f would be 0.10000000149011612. */
  public static String of(float number) {
    return Float.isFinite(number)
        ? shortest(number, rounded -> rounded.floatValue() == number)
        : of((double) number);
  }

  private static String shortest(double number, Predicate<BigDecimal> readsBack) {
    BigDecimal exact = new BigDecimal(number);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (readsBack.test(rounded)) {
        return rounded.stripTrailingZeros().toPlainString();
      }
    }
  }
}
