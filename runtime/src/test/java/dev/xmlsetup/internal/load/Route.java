package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Input;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The ways in which a document can reach the scanner. */
enum Route {
  BYTES,
  STRING,
  READER,
  /** A reader that gives one character at a time, and so cuts each surrogate pair. */
  SLOW_READER,
  UTF16_WITH_MARK,
  UTF16_NAMED,
  GB18030_NAMED,
  /** The bytes are taken as they are, so they spell other characters. */
  LATIN1_NAMED,
  /** The same, but some bytes spell no character. */
  WINDOWS_1252_NAMED,
  /** The same, but only ASCII spells characters. */
  ASCII_NAMED;

  /** Makes an input anew. For characters, a byte that is no UTF-8 becomes half a surrogate pair. */
  Input of(byte[] utf8) {

    String whole = new String(utf8, UTF_8);
    boolean isUtf8 = Arrays.equals(whole.getBytes(UTF_8), utf8);
    String characters =
        isUtf8 ? whole : whole.replace("\uFFFD\uFFFD", "\uD835").replace('\uFFFD', '\uDC65');
    Charset chinese = Charset.forName("GB18030");
    return switch (this) {
      case BYTES -> Input.of(utf8);
      case STRING -> Input.text(characters);
      case READER -> Input.of(new StringReader(characters));
      case SLOW_READER -> Input.of(oneByOne(characters));
      case UTF16_WITH_MARK ->
          Input.of(("\uFEFF" + whole.replaceFirst("^\uFEFF", "")).getBytes(UTF_16LE));
      case UTF16_NAMED -> Input.of(bigEndian(characters)).withEncoding(UTF_16BE);
      case GB18030_NAMED -> Input.of(whole.getBytes(chinese)).withEncoding(chinese);
      case ASCII_NAMED -> Input.of(utf8).withEncoding(US_ASCII);
      case LATIN1_NAMED -> Input.of(utf8).withEncoding(ISO_8859_1);
      case WINDOWS_1252_NAMED -> Input.of(utf8).withEncoding(Charset.forName("windows-1252"));
    };
  }

  boolean keepsCharacters() {
    return this != LATIN1_NAMED && this != WINDOWS_1252_NAMED && this != ASCII_NAMED;
  }

  /** An encoder would replace half a pair. */
  private static byte[] bigEndian(String text) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * text.length());
    bytes.asCharBuffer().put(text);
    byte[] all = new byte[bytes.remaining()];
    bytes.get(all);
    return all;
  }

  private static Reader oneByOne(String text) {
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        return super.read(target, offset, Math.min(1, length));
      }
    };
  }
}
