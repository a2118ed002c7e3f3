package dev.xmlsetup.internal.load;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.tree.WrittenReferences;
import dev.xmlsetup.internal.tree.XmlName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.events.EntityDeclaration;
import org.codehaus.stax2.XMLStreamLocation2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * Notes the source of each text and attribute value that holds a reference. Woodstox tells where
 * markup ends, and text lies between.
 */
final class WrittenForms {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([^\\s=]+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)')");
  private static final Pattern REFERENCE =
      Pattern.compile("(?s)<!\\[CDATA\\[.*?]]>|&([^#;\\s&]+);");
  private static final Set<String> PREDEFINED = Set.of("lt", "gt", "amp", "quot", "apos");

  private final TreeBuilder builder;
  private final EntitySupplier entities;
  private final Settings settings;

  /**
   * The file in which the last markup stood; null if that was an internal entity or an inclusion.
   */
  private @Nullable FileCharacters lastFile;

  private int lastEnd;
  private int firstNewNode = DOCUMENT;

  WrittenForms(TreeBuilder builder, EntitySupplier entities, Settings settings) {
    this.builder = builder;
    this.entities = entities;
    this.settings = settings;
  }

  /** To be called before the event is appended. */
  void before(int event, XMLStreamReader2 reader) {
    boolean isTag =
        event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT;
    String opening =
        switch (event) {
          case XMLStreamConstants.COMMENT -> "<!--";
          case XMLStreamConstants.PROCESSING_INSTRUCTION -> "<?" + reader.getPITarget();
          default -> isTag ? "<" : null;
        };
    // Text that goes on after a dropped comment or an inclusion is no longer what was noted.
    if (builder.openText() != NONE && builder.openText() < firstNewNode) {
      builder.references().remove(builder.openText(), "");
    }
    if (opening == null) {
      return;
    }
    XMLStreamLocation2 location = reader.getLocationInfo().getCurrentLocation();
    FileCharacters file = entities.isInInternalEntity(location) ? null : entities.current();
    boolean isInclusion = isTag && XInclude.isOurs(reader.getNamespaceURI());
    int end = location.getCharacterOffset();
    if (file != null && !isInclusion) {
      StringBuilder source = requireNonNull(file.transcript());
      int start = source.lastIndexOf(opening, end - 1);
      if (file.equals(lastFile) && builder.openText() >= firstNewNode && lastEnd < start) {
        keep(builder.openText(), "", source.substring(lastEnd, start));
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        attributes(source.substring(start, end), reader);
      }
    }
    lastFile = isInclusion ? null : file;
    lastEnd = end;
    firstNewNode = builder.size();
  }

  private void attributes(String tag, XMLStreamReader2 reader) {
    // A DTD has the white space of other types collapsed, which would not happen without it.
    Set<String> plain = new HashSet<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String prefix = requireNonNullElse(reader.getAttributePrefix(i), "");
      if (reader.getAttributeType(i).equals("CDATA")) {
        plain.add(XmlName.of(prefix, reader.getAttributeLocalName(i), "").qualified());
      }
    }
    for (Matcher attribute = ATTRIBUTE.matcher(tag); attribute.find(); ) {
      if (plain.contains(attribute.group(1))) {
        String source =
            attribute.group(2) != null
                ? attribute.group(2)
                : attribute.group(3).replace("\"", "&quot;");
        keep(builder.size(), attribute.group(1), source);
      }
    }
  }

  private void keep(int node, String attribute, String source) {
    Map<String, Optional<String>> meanings = new HashMap<>();
    if (source.contains("&") && addMeanings(source, meanings)) {
      builder.references().put(node, attribute, new WrittenReferences.Form(source, meanings));
    }
  }

  /** Returns false if an entity cannot be declared again, as its text is in a file. */
  private boolean addMeanings(String source, Map<String, Optional<String>> meanings) {
    for (Matcher reference = REFERENCE.matcher(source); reference.find(); ) {
      String name = reference.group(1);
      if (name == null || PREDEFINED.contains(name) || meanings.containsKey(name)) {
        continue;
      }
      EntityDeclaration declared = entities.declaration(name);
      String own = settings.entities().get(name);
      String text =
          declared != null
              ? declared.getReplacementText()
              : own != null ? EntitySupplier.asReplacementText(own) : null;
      if (declared != null && text == null) {
        return false;
      }
      boolean isStandard =
          text == null || (text.equals(NamedCharacters.get(name)) && !text.isBlank());
      meanings.put(name, isStandard ? Optional.empty() : Optional.ofNullable(text));
      if (text != null && !addMeanings(text, meanings)) {
        return false;
      }
    }
    return true;
  }
}
