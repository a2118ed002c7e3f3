package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.xerces.impl.xs.XMLSchemaLoader;
import org.apache.xerces.xni.XNIException;
import org.apache.xerces.xni.grammars.XSGrammar;
import org.apache.xerces.xni.parser.XMLErrorHandler;
import org.apache.xerces.xni.parser.XMLInputSource;
import org.apache.xerces.xni.parser.XMLParseException;
import org.apache.xerces.xs.XSAttributeDeclaration;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTerm;
import org.apache.xerces.xs.XSTypeDefinition;
import org.apache.xerces.xs.XSWildcard;
import org.jspecify.annotations.Nullable;

/** Reads an XSD through Xerces's model of its components. */
final class XsdReader {
  private final XSModel model;
  private final List<XSComplexTypeDefinition> namedTypes;
  private final Map<XSElementDeclaration, Declaration> declarations = new LinkedHashMap<>();
  private final Deque<XSElementDeclaration> unread = new ArrayDeque<>();

  private XsdReader(XSModel model) {
    this.model = model;
    this.namedTypes =
        items(
            model.getComponents(XSConstants.TYPE_DEFINITION).values(),
            XSComplexTypeDefinition.class);
  }

  static Schema read(URI xsd, LocalFiles files) throws IOException {
    XMLSchemaLoader loader = new XMLSchemaLoader();
    loader.setEntityResolver(
        wanted -> {
          if (wanted.getLiteralSystemId() == null) {
            return null;
          }
          // The DTD that a schema document names says nothing about the schema.
          boolean isDoctype = wanted.getLiteralSystemId().endsWith(".dtd");
          return source(
              isDoctype
                  ? new LocalFiles.Opened(
                      wanted.getLiteralSystemId(), InputStream.nullInputStream())
                  : open(files, wanted.getLiteralSystemId(), wanted.getBaseSystemId()));
        });
    loader.setErrorHandler(new Strict());
    try {
      return new XsdReader(
              ((XSGrammar) loader.loadGrammar(source(files.open(xsd.toString(), null))))
                  .toXSModel())
          .schema();
    } catch (XMLParseException e) {
      throw new IOException(
          e.getExpandedSystemId() + ":" + e.getLineNumber() + ": " + e.getMessage(), e);
    } catch (XNIException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Xerces would take a checked exception for a module that may be left out. */
  private static LocalFiles.Opened open(LocalFiles files, String reference, String base) {
    try {
      return files.open(reference, base);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private static XMLInputSource source(LocalFiles.Opened module) {
    return new XMLInputSource(null, module.address(), null, module.content(), null);
  }

  private Schema schema() {
    List<Declaration> roots =
        items(
                model.getComponents(XSConstants.ELEMENT_DECLARATION).values(),
                XSElementDeclaration.class)
            .stream()
            .filter(element -> !element.getAbstract())
            .map(this::declare)
            .toList();
    while (!unread.isEmpty()) {
      XSElementDeclaration element = unread.pop();
      XSTypeDefinition type = element.getTypeDefinition();
      // With xsi:type, an element may have any type that derives from its own.
      Stream.concat(
              Stream.of(type),
              namedTypes.stream()
                  .filter(
                      other ->
                          type.getName() != null && !other.equals(type) && derives(other, type)))
          .filter(XSComplexTypeDefinition.class::isInstance)
          .forEach(
              complex ->
                  addType(
                      declare(element), (XSComplexTypeDefinition) complex, complex.equals(type)));
    }
    return new Schema(declarations.values(), roots);
  }

  private static boolean derives(XSTypeDefinition type, XSTypeDefinition base) {
    for (XSTypeDefinition t = type; t != null && !t.equals(t.getBaseType()); t = t.getBaseType()) {
      if (t.equals(base)) {
        return true;
      }
    }
    return false;
  }

  private Declaration declare(XSElementDeclaration element) {
    return declarations.computeIfAbsent(
        element,
        key -> {
          unread.add(key);
          return Declaration.element(
              key.getName(), requireNonNullElse(key.getNamespace(), ""), key.getName());
        });
  }

  private void addType(Declaration element, XSComplexTypeDefinition type, boolean isOwn) {
    element.anyAttribute |= type.getAttributeWildcard() != null;
    for (XSAttributeUse use : items(type.getAttributeUses(), XSAttributeUse.class)) {
      XSAttributeDeclaration attribute = use.getAttrDeclaration();
      element.attributes.add(
          new Declaration.Attribute(
              attribute.getName(),
              requireNonNullElse(attribute.getNamespace(), ""),
              attribute.getName(),
              values(attribute.getTypeDefinition()),
              isOwn && use.getRequired()));
    }
    if (type.getParticle() != null) {
      addTerm(element, type.getParticle().getTerm());
    }
  }

  /** Only strings are compared as they are written: the number 1 may stand as 01. */
  private static List<String> values(XSSimpleTypeDefinition type) {
    boolean isString =
        type.getVariety() == XSSimpleTypeDefinition.VARIETY_ATOMIC
            && type.getPrimitiveType() != null
            && type.getPrimitiveType().getName().equals("string");
    return isString ? items(type.getLexicalEnumeration(), String.class) : List.of();
  }

  private void addTerm(Declaration parent, XSTerm term) {
    if (term instanceof XSModelGroup group) {
      items(group.getParticles(), XSParticle.class)
          .forEach(particle -> addTerm(parent, particle.getTerm()));
    } else if (term instanceof XSElementDeclaration head) {
      List<XSElementDeclaration> members =
          head.getScope() == XSConstants.SCOPE_GLOBAL
              ? items(model.getSubstitutionGroup(head), XSElementDeclaration.class)
              : List.of();
      Stream.concat(Stream.of(head), members.stream())
          .filter(element -> !element.getAbstract())
          .forEach(element -> parent.children.add(declare(element)));
    } else if (term instanceof XSWildcard wildcard) {
      List<String> listed =
          ((List<?>) wildcard.getNsConstraintList())
              .stream().map(uri -> Objects.toString(uri, "")).toList();
      short kind = wildcard.getConstraintType();
      parent.children.add(
          Declaration.wildcard(
              uri ->
                  kind == XSWildcard.NSCONSTRAINT_ANY
                      || listed.contains(uri) == (kind == XSWildcard.NSCONSTRAINT_LIST)));
    }
  }

  /** Xerces's collections have no type parameters. */
  private static <T> List<T> items(@Nullable Collection<?> untyped, Class<T> type) {
    return untyped == null
        ? List.of()
        : Arrays.stream(untyped.toArray()).filter(type::isInstance).map(type::cast).toList();
  }

  private static final class Strict implements XMLErrorHandler {
    @Override
    public void warning(String domain, String key, XMLParseException problem) {}

    @Override
    public void error(String domain, String key, XMLParseException problem) {
      throw problem;
    }

    @Override
    public void fatalError(String domain, String key, XMLParseException problem) {
      throw problem;
    }
  }
}
