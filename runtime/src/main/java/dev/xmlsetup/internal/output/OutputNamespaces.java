package dev.xmlsetup.internal.output;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Knows the namespaces that an XML output declares, and supplies those that a start tag needs. */
final class OutputNamespaces {
  private final XmlSink sink;

  /** The xmlns attributes of the open elements, the outermost first. */
  private final ArrayList<Declaration> declarations = new ArrayList<>(0);

  /** The prefixes in the open start tag. */
  private final ArrayList<String> used = new ArrayList<>(0);

  /** The default namespace that the open start tag needs, unless it gets an xmlns of its own. */
  private @Nullable String wantedDefault;

  /** Null in a fragment. */
  private @Nullable UnaryOperator<String> boundUris;

  /**
   * Set once raw markup may have declared prefixes. From then on, the user is responsible for them.
   */
  private boolean rawDeclares;

  /** Whether a setup's own xmlns holds where this fragment is captured. */
  private boolean startsUnderDefaultByHand;

  /** One that {@code isByHand} comes from a setup's {@code att}. */
  record Declaration(int depth, String attribute, String uri, boolean isByHand) {}

  OutputNamespaces(XmlSink sink) {
    this.sink = sink;
  }

  void startFile(UnaryOperator<String> ofSetups) {
    boundUris = ofSetups;
  }

  void startFragmentOf(OutputNamespaces outer) {
    startsUnderDefaultByHand = outer.isDefaultByHand();
  }

  /** Treats prefixes as declared around a fragment. */
  void assume(Map<String, String> around) {
    around.forEach(
        (prefix, uri) ->
            declarations.add(new Declaration(0, XmlSink.declaration(prefix), uri, false)));
  }

  void noteRaw(String markup) {
    rawDeclares |= markup.contains("xmlns:") && !markup.startsWith("<!--");
  }

  void use(Tag name) {
    if (name.prefix != null && !used.contains(name.prefix)) {
      used.add(name.prefix);
    }
  }

  /** Puts the element just started into the setups' default namespace, if it has no prefix. */
  void useDefault(String uri) {
    if (!sink.open.innermost().name.contains(":") && !isDefaultByHand()) {
      wantedDefault = uri;
    }
  }

  void noteAttribute(Tag name, String value, boolean isByHand) {
    use(name);
    if (name.isDeclaration) {
      if (value.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
          || value.equals(XMLConstants.XML_NS_URI) != name.name.equals("xmlns:xml")) {
        throw new IllegalStateException(
            sink.innermost()
                + " would need "
                + name.name
                + "=\""
                + value
                + "\", which XML forbids");
      }
      declarations.add(new Declaration(sink.open.depth(), name.name, value, isByHand));
    }
  }

  /** Forgets all that the attributes of the open start tag have used and declared. */
  void clearAttributes() {
    forgetBelow(sink.open.depth() - 1);
    wantedDefault = null;
    used.clear();
    use(sink.open.innermost());
  }

  /** Binds a prefix on the copy just started, unless it has that meaning already. */
  void declare(String prefix, String uri) {
    String current = declared(prefix);
    if (current == null && prefix.isEmpty() && uri.isEmpty() && boundUris == null) {
      // A fragment may yet be written under a default namespace.
      wantedDefault = uri;
    } else if (!uri.equals(requireNonNullElse(current, ""))
        && (prefix.isEmpty() || !uri.isEmpty())) {
      sink.declareAttribute(XmlSink.declaration(prefix), uri);
    }
  }

  /** Binds one of the setups' prefixes on the element just started, whose names keep theirs. */
  void declareBound(String prefix, String uri) {
    String current = declared(prefix);
    if (prefix.isEmpty()) {
      boolean isFree = sink.open.innermost().name.contains(":") && !isDefaultByHand();
      if ((wantedDefault == null ? !isFree : !wantedDefault.equals(uri))
          || sink.attributes.has("xmlns")) {
        return;
      }
    } else if (current != null
        && !current.equals(uri)
        && (used.contains(prefix) || sink.attributes.has(XmlSink.declaration(prefix)))) {
      throw new IllegalStateException(
          sink.innermost() + " has the prefix " + prefix + " for " + current + ", not for " + uri);
    }
    declare(prefix, uri);
  }

  /** Runs at the end of a start tag, as its own declarations may come last. */
  void declareUsed() {
    if (wantedDefault != null || !used.isEmpty()) {
      supplyAll();
    }
  }

  void forgetBelow(int depth) {
    while (!declarations.isEmpty() && declarations.get(declarations.size() - 1).depth > depth) {
      declarations.remove(declarations.size() - 1);
    }
  }

  List<Declaration> inScope() {
    return List.copyOf(declarations);
  }

  /** Runs something as if some more declarations were in scope. */
  void within(List<Declaration> inside, Runnable action) {
    int own = declarations.size();
    declarations.addAll(inside);
    try {
      action.run();
    } finally {
      declarations.subList(own, declarations.size()).clear();
    }
  }

  /** The prefixes that the output declares here, with the empty one. */
  Map<String, String> byPrefix() {
    Map<String, String> all = new HashMap<>(Map.of("", ""));
    declarations.forEach(
        one -> all.put(requireNonNull(XmlSink.declaredBy(one.attribute)), one.uri));
    return all;
  }

  /** The URI that the output binds to a prefix here, or null. */
  @Nullable String declared(String prefix) {
    Declaration nearest = nearest(prefix);
    return nearest != null ? nearest.uri : prefix.equals("xml") ? XMLConstants.XML_NS_URI : null;
  }

  private @Nullable Declaration nearest(String prefix) {
    String name = XmlSink.declaration(prefix);
    for (int i = declarations.size() - 1; i >= 0; i--) {
      if (declarations.get(i).attribute.equals(name)) {
        return declarations.get(i);
      }
    }
    return null;
  }

  private boolean isDefaultByHand() {
    Declaration nearest = nearest("");
    return nearest == null ? startsUnderDefaultByHand : nearest.isByHand;
  }

  private void supplyAll() {
    String uri = wantedDefault;
    wantedDefault = null;
    if (uri != null && !sink.attributes.has("xmlns") && !uri.equals(declared(""))) {
      supplyDefault(uri);
      declarations.add(new Declaration(sink.open.depth(), "xmlns", uri, false));
    }
    for (String prefix : used) {
      String supplied = supply(prefix);
      if (supplied != null) {
        declarations.add(
            new Declaration(sink.open.depth(), XmlSink.declaration(prefix), supplied, false));
      }
    }
    used.clear();
  }

  private void supplyDefault(String uri) {
    String current = declared("");
    if (current == null && boundUris == null) {
      sink.fragments.defer(place -> place.namespaces.supplyDefault(uri));
    } else if (!uri.equals(requireNonNullElse(current, ""))) {
      sink.writeAtt(Tag.of("xmlns"), uri);
    }
  }

  /**
   * Writes the declaration that a start tag needs for a prefix, if any. A fragment leaves that to
   * the place where it is written. Returns the URI if it is settled by this.
   */
  private @Nullable String supply(String prefix) {
    if (declared(prefix) != null || rawDeclares) {
      return null;
    }
    if (boundUris == null) {
      sink.fragments.defer(place -> place.namespaces.supply(prefix));
      return null;
    }
    String uri = boundUris.apply(prefix);
    if (uri.isEmpty()) {
      throw new IllegalStateException(
          "the output uses the prefix "
              + prefix
              + ", which nothing declares. Bind it to one URI with @Namespace, or write "
              + XmlSink.declaration(prefix)
              + " with att().");
    }
    sink.writeAtt(Tag.of(XmlSink.declaration(prefix)), uri);
    return uri;
  }
}
