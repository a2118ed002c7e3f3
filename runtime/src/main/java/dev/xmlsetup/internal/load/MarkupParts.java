package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNullElse;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.xmlsetup.internal.util.XmlPart;
import dev.xmlsetup.internal.util.XmlPart.Kind;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Tells where the tags of some raw markup stand, for indenting it. */
public final class MarkupParts {
  private static final String WRAPPER = "<w>";

  /** What may precede a root element, and needs no parser as it is kept whole. */
  private static final Pattern LEADING =
      Pattern.compile(
          "(?s)\\G[ \t\r\n]*+(<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(\\[.*?]\\s*)?>(?=\\s*(<[^!]|<!--|\\z)))");

  private @Nullable XMLInputFactory factory;

  /**
   * The parts by their indexes in the string, without values but that of {@code xml:space}. Markup
   * that is not balanced counts as text, and a declaration as an instruction.
   */
  public List<XmlPart> partsOf(String markup) {
    List<XmlPart> parts = new ArrayList<>();
    int at = 0;
    for (Matcher leading = LEADING.matcher(markup); leading.find(); at = leading.end()) {
      parts.add(part(Kind.TEXT, at));
      parts.add(part(Kind.INSTRUCTION, leading.start(1)));
    }
    parts.add(part(Kind.TEXT, at));
    try {
      parts.addAll(markup.indexOf('<', at) < 0 ? List.of() : tagsOf(markup, at));
      return parts;
    } catch (XMLStreamException notBalanced) {
      return parts;
    }
  }

  private List<XmlPart> tagsOf(String markup, int from) throws XMLStreamException {
    XMLStreamReader2 reader =
        (XMLStreamReader2)
            factory()
                .createXMLStreamReader(new StringReader(WRAPPER + markup.substring(from) + "</w>"));
    List<XmlPart> parts = new ArrayList<>();
    boolean isEmptyElement = false;
    while (reader.hasNext()) {
      int event = reader.next();
      boolean isLeaf = event == COMMENT || event == PROCESSING_INSTRUCTION;
      if (!isLeaf && ((event != START_ELEMENT && event != END_ELEMENT) || reader.getDepth() == 1)) {
        continue;
      }
      int end = from - WRAPPER.length() + (int) reader.getLocationInfo().getEndingCharOffset();
      // No '<' can stand inside a tag.
      int start =
          isLeaf
              ? from - WRAPPER.length() + (int) reader.getLocationInfo().getStartingCharOffset()
              : markup.lastIndexOf('<', end - 1);
      if (!markup.startsWith("<", start) || !markup.startsWith(">", end - 1)) {
        return List.of();
      }
      if (event == START_ELEMENT) {
        parts.add(part(Kind.START, start));
        parts.add(new XmlPart(Kind.ATTRIBUTE, start, "xml:space", spaceOf(reader)));
      } else {
        parts.add(part(isLeaf ? Kind.COMMENT : Kind.END, isEmptyElement ? end - 2 : start));
      }
      isEmptyElement = event == START_ELEMENT && reader.isEmptyElement();
      if (!isEmptyElement) {
        parts.add(part(Kind.TEXT, end));
      }
    }
    return parts;
  }

  private static String spaceOf(XMLStreamReader2 reader) {
    return requireNonNullElse(reader.getAttributeValue(null, "xml:space"), "");
  }

  private XMLInputFactory factory() {
    if (factory == null) {
      factory = OutputParsers.factory();
      // Prefixes and entities may be declared around the markup.
      factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
      factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    }
    return factory;
  }

  private static XmlPart part(Kind kind, int from) {
    return new XmlPart(kind, from, "", "");
  }
}
