package dev.xmlsetup.internal.load.xinclude;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.Decoder;
import dev.xmlsetup.internal.load.Encodings;
import dev.xmlsetup.internal.load.FileCharacters;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.Source;
import dev.xmlsetup.internal.util.Bytes;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;

/** Reads a file for an XInclude with {@code parse="text"}. */
final class IncludedText {
  private IncludedText() {}

  static String read(Loading included, String encoding) throws IOException {
    Source file = included.source.withEncoding(Encodings.charset(encoding));
    StringWriter read = new StringWriter();
    try (Reader characters = file.open(included.budget)) {
      characters.transferTo(read);
    } catch (Decoder.BadBytes e) {
      throw new LoadException(endOf(file, read.toString()), String.valueOf(e.getMessage()), e);
    }
    String text = read.toString().replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
      c = text.codePointAt(i);
      if (FileCharacters.isForbidden(c) || Character.getType(c) == Character.SURROGATE) {
        throw new LoadException(
            endOf(file, text.substring(0, i)),
            String.valueOf(Bytes.notACharacter(c).getMessage()),
            null);
      }
    }
    return text;
  }

  private static Location endOf(Source file, String text) {
    return new Location(
        file.name(),
        1 + (int) text.chars().filter(c -> c == '\n').count(),
        text.length() - text.lastIndexOf('\n'));
  }
}
