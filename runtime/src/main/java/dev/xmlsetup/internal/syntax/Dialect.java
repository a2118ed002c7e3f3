package dev.xmlsetup.internal.syntax;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.internal.util.BoundedCache;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * What a setup class adds to the language: prefixes, functions, finalizers and the namespace of its
 * XPaths. It is immutable, but for a cache of patterns.
 */
public final class Dialect {
  public static final Dialect PLAIN = new Dialect(Map.of(), Map.of(), Map.of());
  private static final int MOST_CACHED = 2048;

  private final Map<String, String> namespaces;

  /** Null if it is not given, which in the end means no namespace. */
  private final @Nullable String xpathNamespace;

  private final boolean isOfPointer;
  private final Map<String, Signature> functions;
  private final Map<String, Signature> finalizers;

  private final BoundedCache<String, Pattern> patterns = new BoundedCache<>(MOST_CACHED);

  public Dialect(
      Map<String, String> namespaces,
      Map<String, Signature> functions,
      Map<String, Signature> finalizers) {
    this(namespaces, null, functions, finalizers);
  }

  public Dialect(
      Map<String, String> namespaces,
      @Nullable String xpathNamespace,
      Map<String, Signature> functions,
      Map<String, Signature> finalizers) {
    this(namespaces, xpathNamespace, false, functions, finalizers);
  }

  private Dialect(
      Map<String, String> namespaces,
      @Nullable String xpathNamespace,
      boolean isOfPointer,
      Map<String, Signature> functions,
      Map<String, Signature> finalizers) {
    this.isOfPointer = isOfPointer;
    this.xpathNamespace = xpathNamespace;
    this.namespaces = new TreeMap<>(namespaces);
    this.namespaces.put(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI);
    this.functions = new TreeMap<>(functions);
    this.finalizers = new TreeMap<>(finalizers);
  }

  /**
   * For an {@code xpointer()}, whose element names match as an lpath's do: without a prefix, in any
   * namespace.
   */
  public static Dialect ofPointer(Map<String, String> namespaces) {
    return new Dialect(namespaces, null, true, Map.of(), Map.of());
  }

  boolean isOfPointer() {
    return isOfPointer;
  }

  /** This dialect with another's names added. */
  public Dialect plus(Dialect other) {
    Dialect sum =
        new Dialect(
            namespaces,
            other.xpathNamespace != null ? other.xpathNamespace : xpathNamespace,
            functions,
            finalizers);
    sum.namespaces.putAll(other.namespaces);
    sum.functions.putAll(other.functions);
    sum.finalizers.putAll(other.finalizers);
    return sum;
  }

  /**
   * The names that a subclass adds to its superclass. None of them may change the meaning of the
   * superclass's paths.
   */
  public Dialect onlyAdding() {
    Dialect rest = new Dialect(namespaces, functions, finalizers);
    rest.functions.keySet().removeAll(Builtin.BY_NAME.keySet());
    rest.finalizers.keySet().removeAll(Finalizer.builtins().keySet());
    return rest;
  }

  public @Nullable String uri(String prefix) {
    return namespaces.get(prefix);
  }

  /** The namespace of element names without a prefix in an XPath. */
  public String xpathNamespace() {
    return requireNonNullElse(xpathNamespace, "");
  }

  /** Whether an XPath can name the elements of a namespace. */
  public boolean covers(String uri) {
    return xpathNamespace().equals(uri) || namespaces.containsValue(uri);
  }

  public Map<String, String> namespaces() {
    return Collections.unmodifiableMap(namespaces);
  }

  Map<String, Signature> functions() {
    return functions;
  }

  Map<String, Signature> finalizers() {
    return finalizers;
  }

  public Query parse(String lpath) {
    return parse(lpath, warning -> {});
  }

  /** Parses, and reports what is valid but probably not meant. */
  public Query parse(String lpath, Consumer<LpathException> warnings) {
    return PathParser.parse(new Cursor(lpath, Cursor.SYNTAX, this, warnings));
  }

  public Pattern pattern(String regex) {
    return patterns.get(regex, Pattern::compile);
  }
}
