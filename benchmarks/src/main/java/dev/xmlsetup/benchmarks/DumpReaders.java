package dev.xmlsetup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import dev.xmlsetup.Input;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;

/**
 * Each reads the {@link Dump} one citation at a time, and writes their number and a checksum. The
 * peers run on Woodstox.
 */
final class DumpReaders {
  private DumpReaders() {}

  static Engine named(String name) throws JAXBException {
    return switch (name) {
      case "xmlsetup" ->
          (dump, out) -> {
            try (Stream<Citation> citations = CitationReader.create().stream(Input.of(dump))) {
              write(citations.mapToLong(Citation::checksum).summaryStatistics(), out);
            }
          };
      case "jackson" -> jackson();
      case "jaxb" -> jaxb();
      default -> throw new IllegalArgumentException("no reader is called " + name);
    };
  }

  private static Engine jackson() {
    ObjectReader reader =
        XmlMapper.builder()
            .defaultUseWrapper(false)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build()
            .readerFor(BoundCitation.class);
    return (dump, out) -> {
      LongSummaryStatistics sums = new LongSummaryStatistics();
      try (MappingIterator<BoundCitation> citations = reader.readValues(dump)) {
        citations.forEachRemaining(citation -> sums.accept(citation.checksum()));
      }
      write(sums, out);
    };
  }

  private static Engine jaxb() throws JAXBException {
    Unmarshaller binder = JAXBContext.newInstance(BoundCitation.class).createUnmarshaller();
    XMLInputFactory factory = new WstxInputFactory();
    return (dump, out) -> {
      LongSummaryStatistics sums = new LongSummaryStatistics();
      XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(dump));
      reader.nextTag();
      while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
        sums.accept(binder.unmarshal(reader, BoundCitation.class).getValue().checksum());
      }
      write(sums, out);
    };
  }

  private static void write(LongSummaryStatistics sums, OutputStream out) throws IOException {
    out.write((sums.getCount() + " " + sums.getSum()).getBytes(UTF_8));
  }
}
