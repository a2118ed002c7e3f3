package dev.xmlsetup.internal.load;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.util.Causes;
import java.io.StringReader;
import java.nio.file.Path;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.codehaus.stax2.ri.Stax2EventWriterImpl;
import org.codehaus.stax2.ri.Stax2WriterAdapter;

/** Hands rendered XML to a JAXP result. */
public final class JaxpResults {
  private JaxpResults() {}

  /** The file that a result without a stream or writer names. */
  public static Path fileOf(StreamResult result) {
    Path file = JaxpSources.fileOf(result.getSystemId());
    if (file == null) {
      throw new IllegalArgumentException(
          "the result needs a stream, a writer or a local file, and has " + result.getSystemId());
    }
    return file;
  }

  /** The XML has no DOCTYPE, so parsing it opens nothing. */
  public static void send(String wellFormed, javax.xml.transform.Result result) {
    try {
      if (result instanceof StAXResult stax) {
        XMLEventWriter writer =
            stax.getXMLEventWriter() != null
                ? stax.getXMLEventWriter()
                : new Stax2EventWriterImpl(
                    Stax2WriterAdapter.wrapIfNecessary(stax.getXMLStreamWriter()));
        writer.add(
            WoodstoxInternals.inputFactory().createXMLEventReader(new StringReader(wellFormed)));
        writer.flush();
      } else {
        TransformerFactory.newDefaultInstance()
            .newTransformer()
            .transform(new StreamSource(new StringReader(wellFormed)), result);
      }
    } catch (TransformerException | XMLStreamException e) {
      throw new XmlSetupException("the result refused the output: " + Causes.describe(e), e);
    }
  }
}
