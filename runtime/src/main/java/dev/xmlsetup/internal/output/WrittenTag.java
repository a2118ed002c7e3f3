package dev.xmlsetup.internal.output;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.StartTag;
import dev.xmlsetup.internal.tree.WrittenSource.DeclaredAttribute;
import dev.xmlsetup.internal.tree.XmlName;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes the attributes of one copied element: those of its source in their order and spelling, and
 * then the others, but for those that the output's DTD supplies.
 */
final class WrittenTag {
  private static final DeclaredAttribute UNDECLARED = new DeclaredAttribute(null, false, false);

  private final WrittenCopy copy;
  private final XmlSink sink;
  private final int element;
  private final String name;
  private final Spelling spelling;

  /** The name in the element's start tag, or "" if that has not been kept. */
  private final String writtenName;

  /**
   * Whether the element has been loaded under its present name, so that the DTD has been applied.
   */
  private final boolean isAsLoaded;

  /** The values that the element's start tag spells, if that has been kept. */
  private final Map<String, String> spelt;

  WrittenTag(WrittenCopy copy, int element) {
    this.copy = copy;
    this.sink = copy.sink;
    this.element = element;
    this.name = copy.tree.name(element).qualified();
    this.spelling = copy.tree.spelling(element);
    this.writtenName = spelling.name();
    boolean isInSource = !writtenName.isEmpty() && element < copy.original().size();
    this.isAsLoaded = isInSource && name.equals(writtenName);
    this.spelt = writtenName.isEmpty() ? Map.of() : Attributes.spelt(copy.tree, element);
  }

  /** {@code namespaces} are those that the element needs. Both maps are used up. */
  void write(Map<String, String> namespaces, Map<String, String> values) {
    dtdOf(name).forEach((attribute, declared) -> allowFor(attribute, declared, namespaces, values));
    if (!writtenName.isEmpty()) {
      asInSource(namespaces, values);
    }
    namespaces.forEach(this::declare);
    values.forEach(
        (attribute, value) -> {
          String kept = copy.kept(element, attribute);
          if (kept != null) {
            sink.spellAttribute(attribute, value, out -> " " + attribute + "=\"" + kept + '"');
          } else {
            boolean isFromDtd = isFromDtd(attribute, value);
            writeUnless(attribute, value, out -> isFromDtd && copy.isDeclaredIn(out));
          }
        });
  }

  /** Keeps the DTD from changing the element when the output is read. */
  private void allowFor(
      String attribute,
      DeclaredAttribute declared,
      Map<String, String> namespaces,
      Map<String, String> values) {
    String prefix = XmlSink.declaredBy(attribute);
    String value = values.get(attribute);
    if (prefix != null) {
      namespaces.computeIfAbsent(
          prefix, same -> same.isEmpty() ? inScope(same, sink) : sink.declared(same));
    } else if (value == null && declared.defaultValue() != null) {
      refuse(
          "would give it "
              + attribute
              + "=\""
              + declared.defaultValue()
              + "\" again. Set that attribute instead of removing it");
    } else if (value != null
        && declared.isTokenized()
        && Copier.wouldCollapse(value)
        && !(isAsLoaded && value.equals(spelt.get(attribute)))) {
      refuse("would collapse the spaces in " + attribute + "=\"" + value + "\". Leave them out");
    }
  }

  private void refuse(String problem) {
    String message =
        copy.tree.location(element)
            + ": <"
            + name
            + "> cannot be written under its DOCTYPE, as the DTD "
            + problem
            + ", or load the document without lossless().";
    sink.spell(
        out -> {
          if (copy.isDeclaredIn(out) && out.hasDoctypeOfSource()) {
            throw new XmlSetupException(message, null);
          }
        });
  }

  private void asInSource(Map<String, String> namespaces, Map<String, String> values) {
    StartTag tag = StartTag.of(spelling);
    for (StartTag.Attribute written : tag.attributes()) {
      String attribute = written.name();
      String prefix = XmlSink.declaredBy(attribute);
      if (prefix == null || values.containsKey(attribute)) {
        asInSource(written, values.remove(attribute));
      } else if (!isRemoved(prefix)) {
        asInSource(written, namespaces.remove(prefix));
      }
    }
    String endTag = spelling.endTag();
    sink.endAsWritten(
        tag.endSpace(),
        () -> copy.withoutNode(spelling.beforeEnd()),
        endTag.isEmpty()
            ? null
            : "</" + name + endTag.substring("</".length() + writtenName.length()));
  }

  /** A declaration that an edit has removed is written only where the output needs it. */
  private boolean isRemoved(String prefix) {
    XmlName declaration = XmlName.declaring(prefix);
    return Attributes.find(copy.tree, element, declaration.uri(), declaration.local())
        == Attributes.ABSENT;
  }

  private void asInSource(StartTag.Attribute written, @Nullable String value) {
    if (value == null) {
      return;
    }
    String attribute = written.name();
    String lead = written.lead();
    String quoted = written.quoted();
    boolean isSame = written.isSpelt() && value.equals(spelt.get(attribute));
    boolean wasCollapsed = declared(writtenName, attribute).isTokenized();
    boolean isCollapsed = declared(name, attribute).isTokenized();
    sink.spellAttribute(
        attribute,
        value,
        out -> {
          // Only XML 1.1 can undeclare a prefix, and omitting that changes no name.
          if (value.isEmpty() && attribute.startsWith("xmlns:") && !out.flavor().isVersion11()) {
            return "";
          }
          boolean fits =
              isSame
                  && (!wasCollapsed || (isCollapsed && copy.isDeclaredIn(out)))
                  && copy.fits(quoted, out);
          return out.withKnownLineEnds(lead)
              + (fits ? quoted : out.flavor().quoted(value, quoted.charAt(0)));
        });
  }

  /** Under the DTD, a default declaration hides those of the elements around. */
  private void declare(String prefix, String uri) {
    String attribute = XmlSink.declaration(prefix);
    String given = declared(name, attribute).defaultValue();
    if (given == null) {
      sink.declare(prefix, uri);
      return;
    }
    boolean isFromDtd = isFromDtd(attribute, uri);
    writeUnless(
        attribute,
        uri,
        out ->
            (copy.isDeclaredIn(out) && (isFromDtd || !uri.equals(given)))
                ? isFromDtd
                : uri.equals(inScope(prefix, out)));
  }

  private void writeUnless(String attribute, String value, Predicate<XmlSink> isImplied) {
    sink.spellAttribute(
        attribute,
        value,
        out -> isImplied.test(out) ? "" : " " + attribute + "=" + out.flavor().quoted(value, '"'));
  }

  /** Whether an attribute that the source does not spell has come as the DTD's default. */
  private boolean isFromDtd(String attribute, String value) {
    return value.equals(declared(name, attribute).defaultValue())
        && (Spelling.Value.DEFAULT.equals(spelling.values().get(attribute)) || isAsLoaded);
  }

  private DeclaredAttribute declared(String owner, String attribute) {
    return dtdOf(owner).getOrDefault(attribute, UNDECLARED);
  }

  private Map<String, DeclaredAttribute> dtdOf(String owner) {
    return copy.source == null ? Map.of() : copy.source.dtd().apply(owner);
  }

  private static String inScope(String prefix, XmlSink out) {
    return requireNonNullElse(out.declared(prefix), "");
  }
}
