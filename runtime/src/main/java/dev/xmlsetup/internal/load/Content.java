package dev.xmlsetup.internal.load;

import dev.xmlsetup.Doctype;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/** What an input is read from. */
public sealed interface Content {
  /** A file. With a stamp, it is read through that, which so learns its checksum. */
  record OfFile(Path path, @Nullable FileStamp stamp) implements Content {
    public OfFile(Path path) {
      this(path, null);
    }
  }

  record OfString(String text) implements Content {}

  @SuppressWarnings("ArrayRecordComponent") // the same array is the same input
  record OfBytes(byte[] bytes) implements Content {}

  record OfStream(InputStream stream) implements Content {}

  record OfReader(Reader reader) implements Content {}

  record OfStax(XMLEventReader reader) implements Content {}

  /** What a DOM or a SAX reader has given, with the prefixes that are declared around it. */
  record OfEvents(List<XMLEvent> events, Map<String, String> inherited, @Nullable Doctype doctype)
      implements Content {}
}
