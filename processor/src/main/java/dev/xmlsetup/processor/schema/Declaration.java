package dev.xmlsetup.processor.schema;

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
  boolean anyAttribute;

  /**
   * {@code values} is empty unless they are enumerated. A null URI is a namespace that a DTD does
   * not tell.
   */
  record Attribute(
      String local, @Nullable String uri, String shown, List<String> values, boolean required) {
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
      String local, @Nullable String uri, String shown, @Nullable Predicate<String> admits) {
    this.local = local;
    this.uri = uri;
    this.shown = shown;
    this.admits = admits;
  }

  static Declaration element(String local, @Nullable String uri, String shown) {
    return new Declaration(local, uri, shown, null);
  }

  /** An element of which nothing is known but its namespace. It may hold anything. */
  static Declaration wildcard(Predicate<String> admits) {
    Declaration wildcard = new Declaration("", null, "a wildcard", admits);
    wildcard.anyAttribute = true;
    return wildcard;
  }

  boolean isWildcard() {
    return admits != null;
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
