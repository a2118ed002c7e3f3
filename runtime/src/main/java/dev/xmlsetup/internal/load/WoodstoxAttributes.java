package dev.xmlsetup.internal.load;

import static java.util.stream.Collectors.joining;

import com.ctc.wstx.dtd.DTDAttribute;
import com.ctc.wstx.dtd.DTDElement;
import com.ctc.wstx.dtd.DTDSubset;
import dev.xmlsetup.internal.tree.WrittenSource.DeclaredAttribute;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of attributes out of a DTD that Woodstox has parsed. */
final class WoodstoxAttributes {
  /** The documents of a cached DTD share its elements, so each is looked into only once. */
  private static final Map<DTDElement, Map<String, DeclaredAttribute>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Woodstox finds an element only by an interned name, and interning is slow. */
  private static final Map<DTDSubset, Map<String, DTDElement>> ELEMENTS_BY_NAME =
      Collections.synchronizedMap(new WeakHashMap<>());

  private WoodstoxAttributes() {}

  /**
   * Gives what the DTD that has just been read declares for an element, with the defaults in the
   * order in which Woodstox adds them. Threads may share it.
   */
  static Function<String, Map<String, DeclaredAttribute>> of(XMLStreamReader2 reader)
      throws XMLStreamException {
    if (!(reader.getDTDInfo().getProcessedDTDSchema() instanceof DTDSubset dtd)
        || dtd.getElementMap() == null) {
      return name -> Map.of();
    }
    Map<String, DTDElement> elements =
        ELEMENTS_BY_NAME.computeIfAbsent(dtd, WoodstoxAttributes::elementsByName);
    return name -> of(dtd, elements.get(name));
  }

  private static Map<String, DTDElement> elementsByName(DTDSubset dtd) {
    Map<String, DTDElement> elements = new HashMap<>();
    dtd.getElementMap().forEach((name, element) -> elements.put(name.toString(), element));
    return elements;
  }

  private static Map<String, DeclaredAttribute> of(DTDSubset dtd, @Nullable DTDElement element) {
    if (element == null) {
      return Map.of();
    }
    Map<String, DeclaredAttribute> known = KNOWN.get(element);
    if (known == null) {
      try {
        known = read(dtd, element);
      } catch (XMLStreamException | RuntimeException e) {
        throw new IllegalStateException(
            "the DTD's defaults for <" + element.getName() + "> are faulty: " + e.getMessage(), e);
      }
      KNOWN.put(element, known);
    }
    return known;
  }

  private static Map<String, DeclaredAttribute> read(DTDSubset dtd, DTDElement element)
      throws XMLStreamException {
    List<DTDAttribute> attributes =
        new ArrayList<>(
            element.getAttributes() == null ? List.of() : element.getAttributes().values());
    attributes.sort(Comparator.comparingInt(DTDAttribute::getSpecialIndex));
    Map<String, DeclaredAttribute> declared = new LinkedHashMap<>();
    Set<@Nullable String> prefixes = new HashSet<>();
    for (DTDAttribute one : attributes) {
      declared.put(
          one.getName().toString(),
          new DeclaredAttribute(
              one.hasDefaultValue() ? one.getDefaultValue(null, null) : null,
              one.getValueType() != DTDAttribute.TYPE_CDATA,
              one.getValueType() == DTDAttribute.TYPE_ID));
      prefixes.add(one.getName().getPrefix());
    }
    if (element.hasNsDefaults()) {
      prefixes.add(element.getName().getPrefix());
      prefixes.removeAll(Arrays.asList(null, "xml"));
      addNamespaces(dtd, element.getName().toString(), prefixes, declared);
    }
    return declared;
  }

  /** Woodstox shows the defaults of namespace declarations only by applying them to an element. */
  private static void addNamespaces(
      DTDSubset dtd,
      String name,
      Set<@Nullable String> prefixes,
      Map<String, DeclaredAttribute> declared)
      throws XMLStreamException {
    String bound =
        prefixes.stream().map(one -> " xmlns:" + one + "='" + one + "'").collect(joining());
    XMLInputFactory factory = WoodstoxInternals.inputFactory();
    factory.setProperty(XMLInputFactory2.P_DTD_OVERRIDE, dtd);
    XMLStreamReader probe =
        factory.createXMLStreamReader(
            new StringReader("<?xml version='1.1'?><!DOCTYPE _><_" + bound + "><" + name + "/>"));
    probe.next();
    probe.next();
    probe.next();
    for (int i = 0; i < probe.getNamespaceCount(); i++) {
      String own = EventParser.orEmpty(probe.getNamespacePrefix(i));
      declared.put(
          own.isEmpty() ? "xmlns" : "xmlns:" + own,
          new DeclaredAttribute(EventParser.orEmpty(probe.getNamespaceURI(i)), false, false));
    }
  }
}
