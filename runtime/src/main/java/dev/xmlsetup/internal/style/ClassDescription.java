package dev.xmlsetup.internal.style;

import dev.xmlsetup.Out;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.eval.UserFunctions;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.ElementNames;
import dev.xmlsetup.internal.syntax.Signature;
import dev.xmlsetup.spi.Description;
import dev.xmlsetup.spi.SetupTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes down what a generated table says about its own class. Nothing in it is inherited. */
public final class ClassDescription implements Description {
  final SetupTable<?> table;
  String type = "";
  Class<? extends Out> out = Out.class;
  @Nullable Format format;
  @Nullable Unmatched unmatched;
  @Nullable Integer indent;
  @Nullable String record;
  @Nullable String defaultNamespace;
  long wildcardBits = Wildcards.NONE;
  boolean matchesDocument;
  boolean matchesLeaves;
  ElementNames elementNames = ElementNames.NONE;
  @Nullable SetupTable<?> superclass;

  final List<SetupTable<?>> included = new ArrayList<>();
  final Map<String, Integer> names = new LinkedHashMap<>();
  final List<SetupMethod> methods = new ArrayList<>();

  /**
   * The number of each function and, after {@link UserFunctions#FINALIZER_MARK}, each finalizer.
   */
  final Map<String, Integer> functionNumbers = new HashMap<>();

  /**
   * The superclasses' methods that this class annotates anew, each as type, space and signature.
   */
  private final Set<String> replaced = new HashSet<>();

  private final Map<String, String> namespaces = new HashMap<>();
  private @Nullable String xpathNamespace;
  private final Map<String, Signature> functions = new HashMap<>();
  private final Map<String, Signature> finalizers = new HashMap<>();

  private ClassDescription(SetupTable<?> table) {
    this.table = table;
  }

  /** The descriptions of a class and its superclasses, the topmost superclass first. */
  static List<ClassDescription> lineageOf(SetupTable<?> table) {
    List<ClassDescription> lineage = new ArrayList<>();
    for (SetupTable<?> next = table; next != null; next = lineage.get(0).superclass) {
      lineage.add(0, new ClassDescription(next));
      next.describe(lineage.get(0));
    }
    return lineage;
  }

  Dialect dialect() {
    return new Dialect(namespaces, xpathNamespace, functions, finalizers);
  }

  boolean annotatesAnew(SetupMethod inherited) {
    return replaced.contains(inherited.type() + " " + inherited.signature());
  }

  @Override
  public void type(String name, Class<? extends Out> out) {
    this.type = name;
    this.out = out;
  }

  @Override
  public void type(String name, Format format, Unmatched unmatched, Class<? extends Out> out) {
    type(name, out);
    format(format);
    unmatched(unmatched);
    // The first release's processor described only the class's effective record element, inherited
    // or not.
    record("");
  }

  @Override
  public void format(Format format) {
    this.format = format;
  }

  @Override
  public void unmatched(Unmatched unmatched) {
    this.unmatched = unmatched;
  }

  @Override
  public void indent(int spaces) {
    indent = spaces;
  }

  @Override
  public void superclass(SetupTable<?> other) {
    superclass = other;
  }

  @Override
  public void include(SetupTable<?> other) {
    included.add(other);
  }

  @Override
  public void replaces(String owner, String method) {
    replaced.add(owner + " " + method);
  }

  @Override
  public void record(String name) {
    record = name;
  }

  @Override
  public void namespace(String prefix, String uri) {
    if (prefix.isEmpty()) {
      defaultNamespace = uri;
    } else {
      namespaces.put(prefix, uri);
    }
  }

  @Override
  public void xpathNamespace(String uri) {
    xpathNamespace = uri;
  }

  @Override
  public void namesElementsInXPath(boolean withoutPrefix) {
    elementNames = withoutPrefix ? ElementNames.UNPREFIXED : ElementNames.PREFIXED;
  }

  @Override
  public void matchesLeaves() {
    matchesLeaves = true;
  }

  @Override
  public void names(String... more) {
    for (String name : more) {
      names.put(name, names.size() + 1);
    }
  }

  @Override
  public void setup(String method, String name, String... lpaths) {
    methods.add(new SetupMethod(type, method, name, List.of(lpaths), false));
  }

  @Override
  public void matchesAnyName() {
    wildcardBits = Wildcards.ALL;
  }

  @Override
  public void matchesAnyNameWith(String attribute) {
    wildcardBits |= Wildcards.withAttribute(attribute);
  }

  @Override
  public void matchesAnyNameIn(String uri) {
    wildcardBits |= Wildcards.inNamespace(uri);
  }

  @Override
  public void matchesDocument() {
    matchesDocument = true;
  }

  @Override
  public void preparation(String method) {
    methods.add(new SetupMethod(type, method, "", List.of(), true));
  }

  @Override
  public void function(String name, char result, String parameters) {
    functions.put(name, Signature.of(name, Signature.typeOf(result), parameters));
    functionNumbers.put(name, functionNumbers.size());
  }

  @Override
  public void finalizer(String name, char result, String parameters) {
    finalizers.put(name, Signature.of(name, Signature.typeOf(result), parameters));
    functionNumbers.put(UserFunctions.FINALIZER_MARK + name, functionNumbers.size());
  }
}
