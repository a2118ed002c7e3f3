package dev.xmlsetup.internal.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;

/** A growing buffer of UTF-8. */
public final class Bytes {
  /** In the result of an append: the text needs escaping in markup. */
  public static final int NEEDS_ESCAPE = 1;

  /** In the result of an append: the text needs escaping in an attribute. */
  public static final int NEEDS_ATTRIBUTE_ESCAPE = 2;

  private static final int MOST = Integer.MAX_VALUE - 16;

  private static final byte[] NEEDS = needs();

  private byte[] array;
  private int size;

  public Bytes(int capacity) {
    array = new byte[capacity];
  }

  /**
   * The size to which an array grows: big ones grow slowly, so that a limit is met before the
   * heap's end.
   */
  public static int grown(int capacity, long needed) {
    if (needed > MOST) {
      throw new IllegalStateException(
          "more than 2 GB would have to be held in memory. Name a record element in @XmlSetups.");
    }
    return (int)
        Math.min(
            MOST, Math.max(needed, capacity < 1 << 20 ? 2L * capacity : capacity + capacity / 2L));
  }

  /** The buffer itself, of which the first {@link #size} bytes count. Appending may replace it. */
  public byte[] array() {
    return array;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /** Cuts the buffer short, or takes in bytes that were written into its array. */
  public void setSize(int newSize) {
    size = newSize;
  }

  /** Closes up a range. */
  public void remove(int from, int to) {
    System.arraycopy(array, to, array, from, size - to);
    size -= to - from;
  }

  public Bytes copy() {
    Bytes copy = new Bytes(0);
    copy.array = Arrays.copyOf(array, size);
    copy.size = size;
    return copy;
  }

  public void reserve(int more) {
    if (more > array.length - size) {
      grow(more);
    }
  }

  private void grow(int more) {
    array = Arrays.copyOf(array, grown(array.length, (long) size + more));
  }

  public void append(int ascii) {
    reserve(1);
    array[size++] = (byte) ascii;
  }

  public void append(byte[] bytes, int from, int to) {
    int count = to - from;
    if (count > array.length - size) {
      grow(count);
    }
    System.arraycopy(bytes, from, array, size, count);
    size += count;
  }

  /** Appends up to eight bytes, the first of which is the lowest in the word. */
  public void appendWord(long word, int count) {
    reserve(Long.BYTES);
    EightBytes.set(array, size, word);
    size += count;
  }

  public void appendCodePoint(int code) {
    reserve(4);
    if (code < 0x80) {
      array[size++] = (byte) code;
    } else {
      appendWide(code);
    }
  }

  /** Whether the text from an index on needs escaping in markup. */
  public boolean needsEscapeFrom(int from) {
    for (int i = from; i < size; i++) {
      if (array[i] >= 0 && (NEEDS[array[i]] & NEEDS_ESCAPE) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a byte needs escaping in text or in an attribute. */
  public static boolean needsAnyEscape(byte b) {
    return NEEDS[b & 0xFF] != 0;
  }

  /** Encodes text, and returns what escaping it needs. Text that is refused leaves no trace. */
  public int append(String text) {
    int length = text.length();
    reserve(length);
    byte[] bytes = array;
    int start = size;
    int needs = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        return needs | appendRest(text, i);
      }
      needs |= NEEDS[c];
      bytes[start + i] = (byte) c;
    }
    size = start + length;
    return needs;
  }

  /** Goes on with a text whose first characters stand in the array already. */
  private int appendRest(String text, int from) {
    int start = size;
    int length = text.length();
    int needs = 0;
    size += from;
    for (int i = from; i < length; ) {
      int code = text.codePointAt(i);
      if (!isEncodable(code)) {
        size = start;
        throw notACharacter(code);
      }
      reserve(length - i + 3);
      appendWide(code);
      i += Character.charCount(code);

      byte[] bytes = array;
      int shift = size - i;
      for (char c; i < length && (c = text.charAt(i)) < 0x80; i++) {
        needs |= NEEDS[c];
        bytes[shift + i] = (byte) c;
      }
      size = shift + i;
    }
    return needs;
  }

  private static boolean isEncodable(int code) {
    return code < 0xD800 || (code > 0xDFFF && code != 0xFFFE && code != 0xFFFF);
  }

  /** Encodes text, and returns what escaping it needs. */
  public int append(char[] text, int from, int to) {
    reserve(3 * (to - from));
    int needs = 0;
    for (int i = copyPlain(text, from, to); i < to; ) {
      int code = Character.codePointAt(text, i, to);
      if (code < 0x80) {
        needs |= NEEDS[code];
        array[size++] = (byte) code;
      } else {
        appendWide(code);
      }
      i = copyPlain(text, i + Character.charCount(code), to);
    }
    return needs;
  }

  /** Copies ASCII that needs no escape, which most text is, and returns where that ends. */
  private int copyPlain(char[] text, int from, int to) {
    byte[] bytes = array;
    int shift = size - from;
    int i = from;
    for (char c; i < to && (c = text[i]) < 0x80 && NEEDS[c & 0x7F] == 0; i++) {
      bytes[shift + i] = (byte) c;
    }
    size = shift + i;
    return i;
  }

  /** Whether a range holds some bytes. */
  public boolean contains(int from, int to, byte[] part) {
    if (part.length == 0) {
      return true;
    }
    for (int at = from, end = to - part.length + 1; at < end; at++) {
      at = EightBytes.skipOthers(array, at, end, part[0]);
      if (array[at] == part[0]
          && Arrays.equals(array, at, at + part.length, part, 0, part.length)) {
        return true;
      }
    }
    return false;
  }

  /** Most values and many texts are a few letters of ASCII, which need no decoder. */
  @SuppressWarnings("deprecation") // that constructor is wrong only beyond ASCII
  public String string(int from, int to) {
    if (from == to) {
      return "";
    }
    return EightBytes.isShortAscii(array, from, to)
        ? new String(array, 0, from, to - from)
        : new String(array, from, to - from, UTF_8);
  }

  @Override
  public String toString() {
    return string(0, size);
  }

  public static IllegalArgumentException notACharacter(int code) {
    return new IllegalArgumentException(
        String.format(Locale.ROOT, "U+%04X is not a character that a document may hold", code));
  }

  private void appendWide(int code) {
    if (!isEncodable(code)) {
      throw notACharacter(code);
    }
    int trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    array[size++] = (byte) ((0xFF80 >> trailing) | (code >> (6 * trailing)));
    for (int bits = 6 * (trailing - 1); bits >= 0; bits -= 6) {
      array[size++] = (byte) (0x80 | ((code >> bits) & 0x3F));
    }
  }

  private static byte[] needs() {
    byte[] needs = new byte[0x100];
    for (int c = 0; c < 0x80; c++) {
      boolean inAttribute = c < ' ' || "<>&\"".indexOf(c) >= 0;
      boolean inText = inAttribute && "\n\t\"".indexOf(c) < 0;
      needs[c] = (byte) ((inText ? NEEDS_ESCAPE : 0) | (inAttribute ? NEEDS_ATTRIBUTE_ESCAPE : 0));
    }
    return needs;
  }
}
