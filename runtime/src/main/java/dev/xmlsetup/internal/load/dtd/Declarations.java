package dev.xmlsetup.internal.load.dtd;

import dev.xmlsetup.internal.load.Settings;
import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenSource.DeclaredAttribute;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.events.EntityDeclaration;

/** What a file's DTD and the loader declare, which says what the references in a value mean. */
public final class Declarations {
  private static final Pattern REFERENCE =
      Pattern.compile("(?s)<!\\[CDATA\\[.*?]]>|&([^#;\\s&]+);");
  private static final Set<String> PREDEFINED = Set.of("lt", "gt", "amp", "quot", "apos");

  private final Settings settings;
  private final boolean keepsReferences;
  private Map<String, ? extends EntityDeclaration> entities = Map.of();
  private Function<String, Map<String, DeclaredAttribute>> attributes = element -> Map.of();

  public Declarations(Settings settings, boolean isVersion11) {
    this.settings = settings;
    // What XML 1.1 may write as a reference, the XML 1.0 of toXml() may not.
    this.keepsReferences = settings.has(Settings.Option.KEEP_REFERENCES) && !isVersion11;
  }

  public void takeDtd(
      Map<String, ? extends EntityDeclaration> itsEntities,
      Function<String, Map<String, DeclaredAttribute>> itsAttributes) {
    entities = itsEntities;
    attributes = itsAttributes;
  }

  public Function<String, Map<String, DeclaredAttribute>> attributes() {
    return attributes;
  }

  /** The values in a node's markup whose references are kept. */
  public Map<String, Spelling.Value> valuesOf(Tree tree, int node, String markup) {
    if (!keepsReferences || markup.indexOf('&') < 0) {
      return Map.of();
    }
    Map<String, Spelling.Value> values = new HashMap<>(2);
    if (tree.isText(node)) {
      keep("", markup, values);
    } else if (tree.isElement(node)) {
      for (MatchResult attribute : Spelling.attributesIn(markup)) {
        // Without the DTD, the spaces of a tokenized value would not be collapsed.
        DeclaredAttribute declared =
            attributes.apply(tree.name(node).qualified()).get(attribute.group(2));
        if (declared == null || !declared.isTokenized()) {
          String written = markup.substring(attribute.start(3) + 1, attribute.end(3) - 1);
          keep(attribute.group(2), written.replace("\"", "&quot;"), values);
        }
      }
    }
    return values;
  }

  private void keep(String attribute, String written, Map<String, Spelling.Value> values) {
    Map<String, Optional<String>> meanings = new HashMap<>();
    if (written.contains("&") && addMeanings(written, meanings)) {
      values.put(attribute, new Spelling.Value(written, meanings));
    }
  }

  /** Returns false if an entity cannot be declared again, as its text is in a file. */
  private boolean addMeanings(String source, Map<String, Optional<String>> meanings) {
    for (Matcher reference = REFERENCE.matcher(source); reference.find(); ) {
      String name = reference.group(1);
      if (name == null || PREDEFINED.contains(name) || meanings.containsKey(name)) {
        continue;
      }
      EntityDeclaration declared = entities.get(name);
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
