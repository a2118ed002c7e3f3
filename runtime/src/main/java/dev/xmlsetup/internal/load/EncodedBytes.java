package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Bytes that have not been read yet, and their encoding. */
record EncodedBytes(InputStream stream, Encodings.Choice encoding) {
  /** Tells the encoding from the first bytes. Closes the stream if it fails. */
  static EncodedBytes of(InputStream stream, @Nullable Charset named) throws IOException {
    try {
      byte[] head = new byte[Encodings.HEAD];
      int length = stream.readNBytes(head, 0, head.length);
      PushbackInputStream whole = new PushbackInputStream(stream, head.length);
      whole.unread(head, 0, length);
      return new EncodedBytes(whole, Encodings.choose(head, length, named));
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  Reader characters() {
    return new Decoder(stream, encoding);
  }

  /** The same text in UTF-8. If it is in UTF-8 already, its bytes have not been validated. */
  EncodedBytes inUtf8() {
    if (encoding.charset().equals(UTF_8)) {
      return this;
    }
    return ofCharacters(
        encoding.charset().equals(US_ASCII) ? new AsciiStream(this) : new Utf8Stream(characters()));
  }

  static EncodedBytes ofCharacters(InputStream characters) {
    return new EncodedBytes(characters, new Encodings.Choice(UTF_8, "which it was turned into"));
  }
}
