package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.load.dtd.EntitySupplier;
import dev.xmlsetup.internal.load.dtd.ExpansionMeter;
import dev.xmlsetup.internal.load.dtd.NamedCharacters;
import dev.xmlsetup.internal.scan.LoaderRules.Entity;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.WrittenSource.DeclaredAttribute;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javax.xml.stream.events.EntityDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * What a document's DTD, if it has one, and its loader declare for the scanner: the attributes of
 * elements, and the entities that are only text.
 */
final class ContentDeclarations {
  /** Woodstox expands an entity that is longer, or whose references are nested more deeply. */
  private static final int LONGEST_TEXT = 10_000;

  private static final int MOST_NESTED = 8;

  private final Map<String, String> ofLoader;
  private final Map<String, ? extends EntityDeclaration> entities;
  private final Function<String, Map<String, DeclaredAttribute>> attributes;
  private final boolean isStandalone;
  private final Map<String, Entity> expanded = new HashMap<>();

  ContentDeclarations(
      Loading loading,
      Map<String, ? extends EntityDeclaration> entities,
      Function<String, Map<String, DeclaredAttribute>> attributes,
      boolean isStandalone) {
    this.ofLoader = loading.resources.settings.entities();
    this.entities = entities;
    this.attributes = attributes;
    this.isStandalone = isStandalone;
  }

  /** Null if the DTD's defaults for the element are faulty. */
  @Nullable Map<String, DeclaredAttribute> attributesOf(String element) {
    try {
      return attributes.apply(element);
    } catch (IllegalStateException e) {
      return null;
    }
  }

  /** Null for an entity that is unknown, has markup or stands in a file. */
  @Nullable Entity entity(String name) {
    return entity(name, 0);
  }

  private @Nullable Entity entity(String name, int depth) {
    Entity known = expanded.get(name);
    if (known == null && depth < MOST_NESTED) {
      EntityDeclaration declared = entities.get(name);
      known = declared != null ? expand(declared, depth) : undeclared(name);
      if (known != null) {
        expanded.put(name, known);
      }
    }
    return known;
  }

  private @Nullable Entity undeclared(String name) {
    String own = ofLoader.get(name);
    String text = own != null ? own : NamedCharacters.get(name);
    if (text == null
        || text.length() > LONGEST_TEXT
        || !text.codePoints().allMatch(XmlNames::isCharacter)) {
      return null;
    }
    return new Entity(text, text, EntitySupplier.costOfUndeclared(name, text));
  }

  private @Nullable Entity expand(EntityDeclaration declared, int depth) {
    String source = declared.getReplacementText();
    if (source == null
        || source.length() > LONGEST_TEXT
        || source.contains("<")
        || source.contains("]]>")
        || source.contains("\r")
        || (isStandalone && WoodstoxInternals.isDeclaredInFile(declared))) {
      return null;
    }
    Entity whole = new Entity("", "", ExpansionMeter.costOf(source));
    int from = 0;
    for (int at = source.indexOf('&'); at >= 0; at = source.indexOf('&', from)) {
      int end = source.indexOf(';', at);
      Entity inner = end < 0 ? null : nested(source.substring(at + 1, end), depth);
      if (inner == null || whole.inText().length() > LONGEST_TEXT) {
        return null;
      }
      whole = whole.plus(literal(source.substring(from, at))).plus(inner);
      from = end + 1;
    }
    return whole.plus(literal(source.substring(from)));
  }

  private @Nullable Entity nested(String name, int depth) {
    return switch (name) {
      case "lt" -> literal("<");
      case "gt" -> literal(">");
      case "amp" -> literal("&");
      case "quot" -> literal("\"");
      case "apos" -> literal("'");
      default -> entity(name, depth + 1);
    };
  }

  private static Entity literal(String text) {
    return new Entity(text, text.replace('\n', ' ').replace('\t', ' '), 0);
  }
}
