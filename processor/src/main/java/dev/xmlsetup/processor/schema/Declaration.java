package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.syntax.Name;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An element of a schema, a wildcard, or the document node. Identity counts, as one name may have
 * several declarations.
 */
final class Declaration {
  final String local;

  /** Null where a DTD does not tell. */
  final @Nullable String uri;

  final String shown;

  /** For a wildcard: which namespaces it admits. */
  final @Nullable Predicate<String> admits;

  final Set<Declaration> children = new LinkedHashSet<>();
  final Set<Declaration> parents = new LinkedHashSet<>();
  final List<Attribute> attributes = new ArrayList<>();
  ContentModel content = ContentModel.EMPTY;
  ValueType value = ValueType.TEXT;
  boolean isNillable;

  /** Whether what it must or may hold can depend on its attributes, as in a choice of RELAX NG. */
  boolean hasVariants;

  /**
   * The namespaces in which it may have attributes that are not declared; null without a wildcard
   * for them.
   */
  @Nullable Predicate<String> otherAttributes;

  /** For a wildcard: what becomes of an element that it admits. */
  private final Processing processing;

  /** What a wildcard does with an element. */
  enum Processing {
    /** It may hold anything, whatever its name. */
    SKIP,
    /** It must be valid if the schema has a global declaration for it. */
    VALIDATE,
    /** None is valid. Jing gives this for an element whose content is {@code notAllowed}. */
    REFUSE
  }

  /** Whether a valid element has an attribute. */
  enum Use {
    REQUIRED,
    OPTIONAL,
    /** The loader supplies a DTD's default. That of an XSD is never applied. */
    DEFAULTED
  }

  /**
   * An attribute of an element.
   *
   * @param uri null for a namespace that a DTD does not tell
   * @param listsValues whether its values are a plain list of words. Only then is a wrong one an
   *     error, since releases have accepted all others.
   */
  record Attribute(
      String local,
      @Nullable String uri,
      String shown,
      ValueType type,
      boolean listsValues,
      Use use,
      @Nullable String defaultValue) {
    boolean isNamed(Name name) {
      if (!local.equals(name.local())) {
        return false;
      }
      return name.prefix() == null
          ? "".equals(uri)
          : !"".equals(uri) && (uri == null || name.uri() == null || uri.equals(name.uri()));
    }
  }

  private Declaration(
      String local,
      @Nullable String uri,
      String shown,
      @Nullable Predicate<String> admits,
      Processing processing) {
    this.processing = processing;
    this.local = local;
    this.uri = uri;
    this.shown = shown;
    this.admits = admits;
  }

  static Declaration element(String local, @Nullable String uri, String shown) {
    return new Declaration(local, uri, shown, null, Processing.SKIP);
  }

  /** An element of which nothing is known but its namespace. It may hold anything. */
  static Declaration wildcard(Predicate<String> admits, Processing processing) {
    Declaration wildcard = new Declaration("", null, "a wildcard", admits, processing);
    wildcard.otherAttributes = uri -> true;
    return wildcard;
  }

  boolean isWildcard() {
    return admits != null;
  }

  /** Whether it is an element of the schema, and neither a wildcard nor a placeholder. */
  boolean isNamed() {
    return !local.isEmpty();
  }

  /**
   * Whether this wildcard is meant for a name. Without a prefix, an lpath's name could be in any
   * namespace, and is taken to be in that of the element around it.
   */
  boolean appliesTo(Name name) {
    return admits != null
        && processing != Processing.REFUSE
        && (name.uri() != null
            ? admits.test(name.uri())
            : name.prefix() != null
                || parents.stream()
                    .anyMatch(parent -> admits.test(requireNonNullElse(parent.uri, ""))));
  }

  boolean validates() {
    return processing == Processing.VALIDATE;
  }

  List<Attribute> attributesNamed(Name name) {
    return attributes.stream().filter(attribute -> attribute.isNamed(name)).toList();
  }

  /** Whether a wildcard lets it have an attribute that it does not declare. */
  boolean admitsAttribute(Name name) {
    String namespace = name.prefix() == null ? "" : name.uri();
    return otherAttributes != null
        && (namespace == null || otherAttributes.test(namespace))
        && attributesNamed(name).isEmpty();
  }

  void admitAttributes(Predicate<String> namespaces) {
    otherAttributes = otherAttributes == null ? namespaces : otherAttributes.or(namespaces);
  }

  /** A document may write any prefix, so one that nothing binds says nothing. */
  boolean mayBe(Name name) {
    if (admits != null) {
      return name.uri() == null || admits.test(name.uri());
    }
    return !local.isEmpty()
        && (name.local() == null || local.equals(name.local()))
        && (name.uri() == null || uri == null || uri.equals(name.uri()));
  }

  boolean isSurely(Name name) {
    return !isWildcard()
        && mayBe(name)
        && (name.prefix() == null || (uri != null && uri.equals(name.uri())));
  }
}
