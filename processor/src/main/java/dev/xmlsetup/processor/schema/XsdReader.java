package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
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
import org.apache.xerces.xs.XSValue;
import org.apache.xerces.xs.XSWildcard;
import org.jspecify.annotations.Nullable;

/** Reads an XSD through Xerces's model of its components. */
final class XsdReader {
  private final XSModel model;
  private final List<XSComplexTypeDefinition> namedTypes;
  private final Map<XSElementDeclaration, Declaration> declarations = new LinkedHashMap<>();
  private final Map<XSSimpleTypeDefinition, ValueType> simpleTypes = new HashMap<>();
  private final Deque<XSElementDeclaration> unread = new ArrayDeque<>();

  private XsdReader(XSModel model) {
    this.model = model;
    this.namedTypes =
        items(
            model.getComponents(XSConstants.TYPE_DEFINITION).values(),
            XSComplexTypeDefinition.class);
  }

  static Schema read(URI xsd, LocalFiles files) throws IOException {
    try {
      return read(xsd, files, true);
    } catch (IOException | UncheckedIOException e) {
      // Some schemas import one namespace from two files that clash. Validators then take the
      // first.
      return read(xsd, files, false);
    }
  }

  private static Schema read(URI xsd, LocalFiles files, boolean readsEveryImport)
      throws IOException {
    XMLSchemaLoader loader = new XMLSchemaLoader();
    loader.setFeature(
        "http://apache.org/xml/features/honour-all-schemaLocations", readsEveryImport);
    loader.setEntityResolver(
        wanted -> {
          if (wanted.getLiteralSystemId() == null) {
            // Every document may use this namespace, so schemas such as Word's give no place for
            // it.
            return XMLConstants.XML_NS_URI.equals(wanted.getNamespace())
                ? source(LocalFiles.xmlAttributes("xml.xsd"))
                : null;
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
      fill(unread.pop());
    }
    return new Schema(declarations.values(), roots);
  }

  private void fill(XSElementDeclaration declared) {
    Declaration element = declare(declared);
    XSTypeDefinition type = declared.getTypeDefinition();
    // With xsi:type, an element may have any type that derives from its own.
    List<XSComplexTypeDefinition> types =
        Stream.concat(
                Stream.of(type),
                namedTypes.stream()
                    .filter(
                        other ->
                            type.getName() != null && !other.equals(type) && derives(other, type)))
            .filter(XSComplexTypeDefinition.class::isInstance)
            .map(XSComplexTypeDefinition.class::cast)
            .toList();
    List<ContentModel> contents = new ArrayList<>();
    for (XSComplexTypeDefinition complex : types) {
      addAttributes(element, complex, complex.equals(type));
      ContentModel content =
          complex.getParticle() == null
              ? ContentModel.EMPTY
              : addParticle(element, complex.getParticle());
      if (!complex.getAbstract()) {
        contents.add(content);
      }
    }
    element.content = ContentModel.choice(contents);
    element.isNillable = declared.getNillable();
    XSSimpleTypeDefinition simple =
        type instanceof XSComplexTypeDefinition complex
            ? complex.getSimpleType()
            : (XSSimpleTypeDefinition) type;
    if (simple != null) {
      element.value =
          typeOf(simple, declared.getConstraintType(), declared.getValueConstraintValue());
    }
  }

  private ValueType typeOf(XSSimpleTypeDefinition type, short constraint, @Nullable XSValue value) {
    return constraint == XSConstants.VC_FIXED && value != null
        ? SimpleTypes.value(type, value.getNormalizedValue())
        : simpleTypes.computeIfAbsent(type, SimpleTypes::of);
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

  private void addAttributes(Declaration element, XSComplexTypeDefinition type, boolean isOwn) {
    if (type.getAttributeWildcard() != null) {
      element.admitAttributes(namespacesOf(type.getAttributeWildcard()));
    }
    for (XSAttributeUse use : items(type.getAttributeUses(), XSAttributeUse.class)) {
      XSAttributeDeclaration attribute = use.getAttrDeclaration();
      boolean isOnUse = use.getConstraintType() != XSConstants.VC_NONE;
      XSValue given = isOnUse ? use.getValueConstraintValue() : attribute.getValueConstraintValue();
      element.attributes.add(
          new Declaration.Attribute(
              attribute.getName(),
              requireNonNullElse(attribute.getNamespace(), ""),
              attribute.getName(),
              typeOf(
                  attribute.getTypeDefinition(),
                  isOnUse ? use.getConstraintType() : attribute.getConstraintType(),
                  given),
              listsWords(attribute.getTypeDefinition())
                  && (isOnUse ? use.getConstraintType() : attribute.getConstraintType())
                      != XSConstants.VC_FIXED,
              isOwn && use.getRequired() ? Declaration.Use.REQUIRED : Declaration.Use.OPTIONAL,
              given == null ? null : given.getNormalizedValue()));
    }
  }

  private static boolean listsWords(XSSimpleTypeDefinition type) {
    return type.getVariety() == XSSimpleTypeDefinition.VARIETY_ATOMIC
        && type.getPrimitiveType() != null
        && type.getPrimitiveType().getName().equals("string")
        && type.getLexicalEnumeration().getLength() > 0;
  }

  /** Adds the children that a particle allows, and returns how they may occur. */
  private ContentModel addParticle(Declaration parent, XSParticle particle) {
    return addTerm(parent, particle.getTerm())
        .repeated(
            particle.getMinOccurs(),
            particle.getMaxOccursUnbounded() ? Occurs.MANY : particle.getMaxOccurs());
  }

  private ContentModel addTerm(Declaration parent, XSTerm term) {
    if (term instanceof XSModelGroup group) {
      List<ContentModel> parts =
          items(group.getParticles(), XSParticle.class).stream()
              .map(particle -> addParticle(parent, particle))
              .toList();
      return group.getCompositor() == XSModelGroup.COMPOSITOR_CHOICE
          ? ContentModel.choice(parts)
          : ContentModel.sequence(parts);
    }
    List<Declaration> options =
        term instanceof XSWildcard wildcard
            ? List.of(
                Declaration.wildcard(
                    namespacesOf(wildcard),
                    wildcard.getProcessContents() == XSWildcard.PC_SKIP
                        ? Declaration.Processing.SKIP
                        : Declaration.Processing.VALIDATE))
            : substitutesOf((XSElementDeclaration) term);
    parent.children.addAll(options);
    return ContentModel.choice(options.stream().map(ContentModel::of).toList());
  }

  private List<Declaration> substitutesOf(XSElementDeclaration head) {
    List<XSElementDeclaration> members =
        head.getScope() == XSConstants.SCOPE_GLOBAL
            ? items(model.getSubstitutionGroup(head), XSElementDeclaration.class)
            : List.of();
    return Stream.concat(Stream.of(head), members.stream())
        .filter(element -> !element.getAbstract())
        .map(this::declare)
        .toList();
  }

  private static Predicate<String> namespacesOf(XSWildcard wildcard) {
    List<String> listed =
        ((List<?>) wildcard.getNsConstraintList())
            .stream().map(uri -> Objects.toString(uri, "")).toList();
    short kind = wildcard.getConstraintType();
    return uri ->
        kind == XSWildcard.NSCONSTRAINT_ANY
            || listed.contains(uri) == (kind == XSWildcard.NSCONSTRAINT_LIST);
  }

  /** Xerces's collections have no type parameters. */
  static <T> List<T> items(@Nullable Collection<?> untyped, Class<T> type) {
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
