package dev.xmlsetup.internal.load.jaxp;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.Archives;
import dev.xmlsetup.internal.load.Content;
import dev.xmlsetup.internal.load.Encodings;
import dev.xmlsetup.internal.load.Refusal;
import dev.xmlsetup.internal.load.Source;
import dev.xmlsetup.internal.load.WoodstoxInternals;
import dev.xmlsetup.internal.util.Causes;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Makes an input of a JAXP source. */
public final class JaxpSources {
  private JaxpSources() {}

  public static Source of(javax.xml.transform.Source source) {
    Path file = fileOf(source.getSystemId());
    String name =
        requireNonNullElse(source.getSystemId(), "<" + source.getClass().getSimpleName() + ">");
    try {
      Source input = content(source, file);
      return file != null ? input.locatedAt(file) : input.named(name);
    } catch (IOException | SAXException | XMLStreamException | IllegalArgumentException e) {
      Location place =
          e instanceof SAXParseException parsing
              ? new Location(
                  name,
                  Math.max(0, parsing.getLineNumber()),
                  Math.max(0, parsing.getColumnNumber()))
              : new Location(name, 0, 0);
      throw new LoadException(place, "cannot be read: " + Causes.describe(e), e);
    }
  }

  /** The local file that a system identifier names, or null. */
  static @Nullable Path fileOf(@Nullable String systemId) {
    try {
      return systemId == null
          ? null
          : systemId.matches("(?s)(jar:)?file:.*")
              ? Archives.pathOf(systemId)
              : systemId.matches("(?s)[A-Za-z][\\w+.-]+:.*") ? null : Path.of(systemId);
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  private static Source content(javax.xml.transform.Source source, @Nullable Path file)
      throws IOException, SAXException, XMLStreamException {
    if (source instanceof DOMSource dom) {
      return Source.of(DomEvents.of(dom.getNode()));
    }
    if (source instanceof StAXSource stax) {
      return Source.of(
          new Content.OfStax(
              stax.getXMLEventReader() != null
                  ? stax.getXMLEventReader()
                  : WoodstoxInternals.inputFactory()
                      .createXMLEventReader(stax.getXMLStreamReader())));
    }
    InputSource input = SAXSource.sourceToInputSource(source);
    if (source instanceof SAXSource sax && sax.getXMLReader() != null) {
      return Source.of(
          SaxEvents.of(sax.getXMLReader(), requireNonNullElse(input, new InputSource())));
    }
    if (input == null) {
      throw new Refusal("it has no stream, DOM, SAX reader or StAX reader");
    }
    // Text is left to the loader, under its file policy and limits.
    Content content;
    if (input.getCharacterStream() != null) {
      content = new Content.OfReader(input.getCharacterStream());
    } else if (input.getByteStream() != null) {
      content = new Content.OfStream(input.getByteStream());
    } else if (file != null) {
      content = new Content.OfFile(file);
    } else {
      throw new Refusal("it is not a local file, and no connection is ever opened");
    }
    return input.getEncoding() == null
        ? Source.of(content)
        : Source.of(content).withEncoding(Encodings.charset(input.getEncoding()));
  }
}
