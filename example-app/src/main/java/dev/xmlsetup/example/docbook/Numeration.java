package dev.xmlsetup.example.docbook;

import java.util.List;
import java.util.Locale;

/** DocBook's styles of numbering. */
enum Numeration {
  ARABIC,
  LOWERALPHA,
  UPPERALPHA,
  LOWERROMAN,
  UPPERROMAN;

  private static final List<String> NUMERALS =
      List.of("M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I");
  private static final List<Integer> VALUES =
      List.of(1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1);

  /** Only arabic numerals reach below 1. */
  String format(int number) {
    return switch (number < 1 ? ARABIC : this) {
      case ARABIC -> Integer.toString(number);
      case LOWERALPHA -> letters(number).toLowerCase(Locale.ROOT);
      case UPPERALPHA -> letters(number);
      case LOWERROMAN -> roman(number).toLowerCase(Locale.ROOT);
      case UPPERROMAN -> roman(number);
    };
  }

  private static String roman(int number) {
    StringBuilder roman = new StringBuilder();
    int left = number;
    for (int i = 0; i < VALUES.size(); i++) {
      roman.append(NUMERALS.get(i).repeat(left / VALUES.get(i)));
      left %= VALUES.get(i);
    }
    return roman.toString();
  }

  private static String letters(int number) {
    return number == 0 ? "" : letters((number - 1) / 26) + (char) ('A' + (number - 1) % 26);
  }
}
