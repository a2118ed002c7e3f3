package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.util.Causes;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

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
    } catch (TransformerException | XMLStreamException | Refusal e) {
      throw new LoadException(new Location(name, 0, 0), "cannot be read: " + Causes.describe(e), e);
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
      throws TransformerException, XMLStreamException {
    if (source instanceof StAXSource stax) {
      return Source.of(new StaxText(stax));
    }
    // Text is left to the loader, under its file policy and limits.
    InputSource text =
        source instanceof SAXSource sax && sax.getXMLReader() != null
            ? null
            : SAXSource.sourceToInputSource(source);
    if (text == null) {
      return Source.of(serialized(source));
    }
    Object content =
        text.getCharacterStream() != null
            ? text.getCharacterStream()
            : text.getByteStream() != null ? text.getByteStream() : file;
    if (content == null) {
      throw new Refusal("it is not a local file, and no connection is ever opened");
    }
    return text.getEncoding() == null
        ? Source.of(content)
        : Source.of(content).withEncoding(Encodings.charset(text.getEncoding()));
  }

  private static String serialized(javax.xml.transform.Source source) throws TransformerException {
    StringWriter xml = new StringWriter();
    Transformer identity = TransformerFactory.newDefaultInstance().newTransformer();
    identity.setOutputProperty(OutputKeys.METHOD, "xml");
    identity.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    identity.transform(source, new StreamResult(xml));
    return xml.toString();
  }
}
