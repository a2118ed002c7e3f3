package dev.xmlsetup.internal.scan;

import dev.xmlsetup.internal.tree.WrittenSource.DeclaredAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one document's DTD does to start tags, by the names that the scanner knows. */
final class Dtd {
  /** For an element whose tags stay as they are written. */
  static final Element PLAIN = new Element(new Attribute[0], false);

  /** Names outlive the document, and remember its DTD by this alone. */
  final Object identity = new Object();

  private final WrittenNames names;
  private final LoaderRules rules;

  /**
   * The attributes of an element that have a default, or a type other than CDATA. It {@code adds}
   * to the tree if one has a default, or is an ID under an unusual name.
   */
  @SuppressWarnings("ArrayRecordComponent") // these are never compared
  record Element(Attribute[] attributes, boolean adds) {}

  record Attribute(WrittenName name, DeclaredAttribute declared) {}

  Dtd(WrittenNames names, LoaderRules rules) {
    this.names = names;
    this.rules = rules;
  }

  /** Null leaves the element to the full parser. */
  @Nullable Element element(String name) {
    Map<String, DeclaredAttribute> all = rules.attributesOf(name);
    if (all == null || all.isEmpty()) {
      return all == null ? null : PLAIN;
    }
    List<Attribute> attributes = new ArrayList<>();
    boolean adds = false;
    for (Map.Entry<String, DeclaredAttribute> one : all.entrySet()) {
      DeclaredAttribute declared = one.getValue();
      if (declared.defaultValue() != null || declared.isTokenized()) {
        WrittenName written = names.of(one.getKey());
        if (written == null) {
          return null;
        }
        attributes.add(new Attribute(written, declared));
        adds |= declared.defaultValue() != null || (declared.isId() && !one.getKey().equals("id"));
      }
    }
    return new Element(attributes.toArray(new Attribute[0]), adds);
  }
}
