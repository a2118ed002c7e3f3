package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads a DTD through the declarations that the JDK's parser reports. */
final class DtdReader extends DefaultHandler2 {
  private static final Pattern NAME = Pattern.compile("[^\\s(),|?*+]+");

  private final LocalFiles files;
  private final Map<String, String> models = new LinkedHashMap<>();
  private final Map<String, Map<String, Declared>> attributes = new HashMap<>();

  /** The prefixes that the DTD itself binds, in defaults of xmlns attributes. */
  private final Map<String, Set<String>> namespaces =
      new HashMap<>(Map.of("xml", Set.of(XMLConstants.XML_NS_URI)));

  /** An attribute as the parser reports it. */
  private record Declared(String type, @Nullable String mode, @Nullable String value) {}

  private DtdReader(LocalFiles files) {
    this.files = files;
  }

  static Schema read(URI dtd, LocalFiles files) throws IOException {
    DtdReader handler = new DtdReader(files);
    try {
      XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      // Newer JDKs set these too low for JATS and DocBook.
      for (String limit :
          List.of(
              "entityExpansionLimit",
              "totalEntitySizeLimit",
              "maxParameterEntitySizeLimit",
              "entityReplacementLimit")) {
        reader.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "50000000");
      }
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
      reader.setEntityResolver(handler);
      reader.setErrorHandler(handler);
      reader.parse(
          new InputSource(
              new StringReader("<!DOCTYPE any SYSTEM \"" + dtd.toASCIIString() + "\"><any/>")));
    } catch (SAXParseException e) {
      throw new IOException(e.getSystemId() + ":" + e.getLineNumber() + ": " + e.getMessage(), e);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e.getMessage(), e);
    }
    if (handler.models.isEmpty()) {
      throw new IOException("it declares no element");
    }
    return handler.schema();
  }

  @Override
  public InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, @Nullable String base, String systemId)
      throws IOException {
    LocalFiles.Opened module = files.open(systemId, base);
    InputSource source = new InputSource(module.content());
    source.setSystemId(module.address());
    return source;
  }

  @Override
  public void elementDecl(String name, String model) {
    models.putIfAbsent(name, model);
  }

  @Override
  public void attributeDecl(
      String element, String name, String type, @Nullable String mode, @Nullable String value) {
    attributes
        .computeIfAbsent(element, key -> new LinkedHashMap<>())
        .putIfAbsent(name, new Declared(type, mode, value));
    if (name.startsWith("xmlns:") && value != null) {
      namespaces.computeIfAbsent(local(name), key -> new HashSet<>()).add(value);
    }
  }

  private Schema schema() {
    boolean hasDefaultNamespace =
        attributes.values().stream().anyMatch(declared -> declared.containsKey("xmlns"));
    Map<String, Declaration> elements = new LinkedHashMap<>();
    models
        .keySet()
        .forEach(
            name ->
                elements.put(
                    name,
                    Declaration.element(
                        local(name), uri(name, hasDefaultNamespace ? null : ""), name)));
    models.forEach(
        (name, model) -> {
          Declaration element = requireNonNull(elements.get(name));
          (model.equals("ANY") ? elements.keySet() : names(model))
              .stream().map(elements::get).filter(Objects::nonNull).forEach(element.children::add);
          element.content = DtdContent.parse(model, elements);
          attributes
              .getOrDefault(name, Map.of())
              .forEach(
                  (attribute, declared) -> element.attributes.add(attribute(attribute, declared)));
        });
    return new Schema(elements.values(), elements.values());
  }

  private Declaration.Attribute attribute(String name, Declared declared) {
    int list = declared.type.indexOf('(');
    ValueType type =
        list >= 0
            ? ValueType.ofWords(names(declared.type.substring(list)))
            : "#FIXED".equals(declared.mode)
                ? ValueType.ofWords(List.of(requireNonNull(declared.value)))
                : SimpleTypes.named(declared.type, List.of());
    Declaration.Use use =
        "#REQUIRED".equals(declared.mode)
            ? Declaration.Use.REQUIRED
            : declared.value != null ? Declaration.Use.DEFAULTED : Declaration.Use.OPTIONAL;
    return new Declaration.Attribute(
        local(name), uri(name, ""), name, type, list >= 0, use, declared.value);
  }

  private @Nullable String uri(String name, @Nullable String withoutPrefix) {
    if (!name.contains(":")) {
      return withoutPrefix;
    }
    Set<String> uris = namespaces.getOrDefault(name.substring(0, name.indexOf(':')), Set.of());
    return uris.size() == 1 ? uris.iterator().next() : null;
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static List<String> names(String model) {
    return NAME.matcher(model).results().map(java.util.regex.MatchResult::group).toList();
  }
}
