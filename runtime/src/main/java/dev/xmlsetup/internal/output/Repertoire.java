package dev.xmlsetup.internal.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The characters of an encoding that does not have them all. It belongs to one render. */
final class Repertoire {
  private static final int SHOWN_AROUND = 30;

  private final Charset charset;
  private final String subject;
  private final BitSet tried = new BitSet();
  private final BitSet present = new BitSet();

  private Repertoire(Charset charset, String subject) {
    this.charset = charset;
    this.subject = subject;
  }

  /** Null for an encoding of all Unicode. */
  static @Nullable Repertoire of(Charset charset) {
    return charset.contains(UTF_8) ? null : new Repertoire(charset, "the encoding " + charset);
  }

  /**
   * Restricts an output to ASCII, which is correct even if its declaration names another encoding.
   */
  static Repertoire asciiUnder(String declared, Charset actual) {
    return new Repertoire(
        US_ASCII,
        "the document declares the encoding "
            + declared
            + " and is written in "
            + actual
            + ", so it keeps to ASCII, which");
  }

  boolean has(int character) {
    if (!tried.get(character)) {
      // An encoder may put a similar character in its place, as Shift_JIS does for the yen sign.
      String text = Character.toString(character);
      present.set(character, new String(text.getBytes(charset), charset).equals(text));
      tried.set(character);
    }
    return present.get(character);
  }

  boolean hasAll(String text) {
    return firstLacking(text) < 0;
  }

  /**
   * Fails unless the output can be encoded. Character references have been substituted wherever XML
   * allows them.
   */
  void require(String output) {
    int at = firstLacking(output);
    if (at >= 0) {
      throw new UnencodableException(
          String.format(
              Locale.ROOT,
              "%s lacks %c (U+%<04X), and no reference can stand for it in \"%s\". Leave it out, or choose an encoding that has it.",
              subject,
              output.codePointAt(at),
              output.substring(
                  Math.max(0, at - SHOWN_AROUND), Math.min(output.length(), at + SHOWN_AROUND))));
    }
  }

  static String reference(int character) {
    return "&#x" + Integer.toHexString(character).toUpperCase(Locale.ROOT) + ";";
  }

  private int firstLacking(String text) {
    for (int i = 0, character; i < text.length(); i += Character.charCount(character)) {
      character = text.codePointAt(i);
      if (!has(character)) {
        return i;
      }
    }
    return -1;
  }
}
