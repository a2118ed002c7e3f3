package dev.xmlsetup.benchmarks;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.io.Stax2ByteArraySource;

/** The floor: Woodstox alone, asked for all text and all attribute values. */
final class Scan implements Engine {
  private final WstxInputFactory factory = new WstxInputFactory();

  Scan() {
    factory.getConfig().doSupportDTDs(false);
  }

  @Override
  public void render(byte[] article, OutputStream out) throws XMLStreamException, IOException {
    XMLStreamReader reader =
        factory.createXMLStreamReader(new Stax2ByteArraySource(article, 0, article.length));
    int sum = 0;
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          sum += reader.getAttributeValue(i).length();
        }
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        sum += reader.getTextCharacters().length + reader.getTextLength();
      }
    }
    reader.close();
    out.write(sum);
  }
}
