package dev.xmlsetup.internal.load;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;
import static java.util.Objects.requireNonNull;

import com.ctc.wstx.sr.BasicStreamReader;
import dev.xmlsetup.internal.tree.TreeBuilder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import org.codehaus.stax2.XMLStreamLocation2;
import org.jspecify.annotations.Nullable;

/**
 * Notes the source of each text and attribute value that holds a reference. Woodstox tells where
 * markup ends, and text lies between.
 */
final class WrittenForms {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([^\\s=]+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)')");

  private final TreeBuilder builder;

  /**
   * The file in which the last markup stood; null if that was an internal entity or an inclusion.
   */
  private @Nullable Characters lastFile;

  private int lastEnd;
  private int firstNewNode = DOCUMENT;

  WrittenForms(TreeBuilder builder) {
    this.builder = builder;
  }

  /** To be called before the event is appended. */
  void before(int event, BasicStreamReader reader, Entities entities) {
    String opening =
        switch (event) {
          case XMLStreamConstants.START_ELEMENT, XMLStreamConstants.END_ELEMENT -> "<";
          case XMLStreamConstants.COMMENT -> "<!--";
          case XMLStreamConstants.PROCESSING_INSTRUCTION -> "<?" + reader.getPITarget();
          default -> null;
        };
    // Text that goes on after a dropped comment or an inclusion is no longer what was noted.
    if (builder.openText() != NONE && builder.openText() < firstNewNode) {
      builder.written(builder.openText(), "", null);
    }
    if (opening == null) {
      return;
    }
    XMLStreamLocation2 location = reader.getCurrentLocation();
    Characters file = entities.isInInternalEntity(location) ? null : entities.current();
    boolean included =
        event == XMLStreamConstants.START_ELEMENT && XInclude.isOurs(reader.getNamespaceURI());
    int end = location.getCharacterOffset();
    if (file != null) {
      StringBuilder source = requireNonNull(file.transcript);
      int start = source.lastIndexOf(opening, end - 1);
      boolean oneRange =
          file.equals(lastFile) && builder.openText() >= firstNewNode && lastEnd < start;
      if (oneRange && source.substring(lastEnd, start).contains("&")) {
        builder.written(builder.openText(), "", source.substring(lastEnd, start));
      }
      if (event == XMLStreamConstants.START_ELEMENT && !included) {
        attributes(source.substring(start, end));
      }
    }
    lastFile = included ? null : file;
    lastEnd = end;
    firstNewNode = builder.size();
  }

  private void attributes(String tag) {
    for (Matcher attribute = ATTRIBUTE.matcher(tag); attribute.find(); ) {
      String source =
          attribute.group(2) != null
              ? attribute.group(2)
              : attribute.group(3).replace("\"", "&quot;");
      if (source.contains("&")) {
        builder.written(builder.size(), attribute.group(1), source);
      }
    }
  }
}
