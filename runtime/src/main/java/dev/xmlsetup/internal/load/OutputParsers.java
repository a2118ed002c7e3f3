package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.load.dtd.EntitySupplier;
import dev.xmlsetup.internal.load.dtd.NamedCharacters;
import java.io.Reader;
import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;

/** Sets Woodstox up for the raw markup of an output. */
public final class OutputParsers {
  private OutputParsers() {}

  /** Limits guard against inputs, so an output has none. No file is read for it. */
  public static XMLInputFactory factory() {
    XMLInputFactory factory = WoodstoxInternals.inputFactory();
    String woodstox = "com.ctc.wstx.";
    for (String limit :
        "ElementDepth AttributeSize AttributesPerElement EntityCount".split(" ", -1)) {
      factory.setProperty(woodstox + "max" + limit, Integer.MAX_VALUE);
    }
    // Text that came in pieces could be cut between the halves of a character.
    factory.setProperty(woodstox + "minTextSegment", Integer.MAX_VALUE);
    factory.setProperty(woodstox + "lazyParsing", false);
    XMLResolver nothing = (publicId, systemId, base, entity) -> Reader.nullReader();
    XMLResolver refusal =
        (publicId, systemId, base, entity) -> {
          throw new XMLStreamException("the external entity " + entity + " is not read");
        };
    XMLResolver characters =
        (publicId, systemId, base, entity) -> {
          String text = NamedCharacters.get(entity);
          return text == null ? null : new StringReader(EntitySupplier.asReplacementText(text));
        };
    factory.setProperty(woodstox + "dtdResolver", nothing);
    factory.setProperty(woodstox + "entityResolver", refusal);
    factory.setProperty(woodstox + "undeclaredEntityResolver", characters);
    return factory;
  }
}
