package dev.xmlsetup.processor.generate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The constants and helper methods of the table that is being written. */
final class TableMembers {
  final SetupClass model;
  private final NameAllocator identifiers = new NameAllocator();
  private final Map<String, String> nameConstants = new LinkedHashMap<>();
  private final Map<String, String> uriConstants = new LinkedHashMap<>();
  private final Map<Object, String> helperNames = new HashMap<>();
  private final List<MethodSpec> helpers = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private int questions;

  TableMembers(SetupClass model) {
    this.model = model;
    // A constant would hide a class of its name where the code calls that class's static methods.
    Stream<TypeElement> wanted =
        Stream.concat(
                model.methods().stream().map(SetupMethod::arguments),
                model.records().values().stream())
            .flatMap(List::stream)
            .map(
                argument ->
                    argument instanceof Argument.Attribute attribute
                        ? attribute.wanted().type()
                        : argument instanceof Argument.Selected selected
                            ? selected.wanted().type()
                            : argument instanceof Argument.Parameter param
                                ? param.wanted().type()
                                : null)
            .filter(Objects::nonNull);
    Stream.concat(wanted, model.chain().stream().map(SetupClass::type))
        .forEach(type -> identifiers.newName(ClassName.get(type).topLevelClassName().simpleName()));
    List.of(
            "TABLE",
            "NO_SETUP",
            "select",
            "read",
            "reader",
            "call",
            "apply",
            "describe",
            "matchByName",
            "matchAnyName",
            "matchLeaf",
            "readObject",
            "readObjectNoData",
            "readResolve")
        .forEach(identifiers::newName);
  }

  /** The constant that numbers a local name. */
  String name(String local) {
    numbers.putIfAbsent(local, numbers.size() + 1);
    return nameConstants.computeIfAbsent(local, key -> identifiers.newName(constant(key)));
  }

  int number(String local) {
    return requireNonNull(numbers.get(local));
  }

  /**
   * The code for a name's URI. An inherited one is asked for, as the superclass may be compiled
   * again.
   */
  String uri(Name name) {
    if (name.prefix() == null
        && model.parent() != null
        && !model.settings().gives("xpathNamespace")) {
      return "nodes.xpathNamespace()";
    }
    if (name.prefix() == null && "".equals(name.uri())) {
      return "\"\"";
    }
    if (name.prefix() != null && model.settings().inheritedPrefixes().contains(name.prefix())) {
      return "nodes.inheritedUri(\"" + name.prefix() + "\")";
    }
    return uriConstants.computeIfAbsent(
        requireNonNull(name.uri()),
        key ->
            identifiers.newName(
                constant(requireNonNullElse(name.prefix(), "xpath") + "-namespace")));
  }

  List<String> names() {
    return List.copyOf(nameConstants.keySet());
  }

  /** A number under which a selection remembers the answers to one question. */
  int question() {
    return questions++;
  }

  /**
   * Returns the name of a private method, which is written the first time that its key is asked
   * for.
   */
  String helper(Object key, String verb, String subject, Consumer<MethodSpec.Builder> body) {
    String known = helperNames.get(List.of(verb, key));
    if (known != null) {
      return known;
    }
    String stem = verb + camel(subject);
    String name = identifiers.newName(stem);
    if (!name.equals(stem)) {
      name = identifiers.newName(stem + (helperNames.size() + 1));
    }
    helperNames.put(List.of(verb, key), name);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
    body.accept(method);
    helpers.add(method.build());
    return name;
  }

  void add(MethodSpec helper) {
    helpers.add(helper);
  }

  List<MethodSpec> helpers() {
    return helpers;
  }

  List<FieldSpec> constants() {
    List<FieldSpec> fields = new ArrayList<>();
    nameConstants
        .values()
        .forEach(
            name ->
                fields.add(
                    constant(TypeName.INT, name).initializer("$L", fields.size() + 1).build()));
    uriConstants.forEach(
        (uri, name) ->
            fields.add(constant(ClassName.get(String.class), name).initializer("$S", uri).build()));
    return fields;
  }

  /** The class, with a wildcard for each type parameter. */
  TypeName setupsType() {
    return withWildcards(model.type());
  }

  /** What a path leads to, for the name of its method. */
  static String subject(List<Step> steps) {
    return steps.stream()
        .skip(Math.max(0, steps.size() - 2))
        .map(
            step ->
                step.names().negated()
                    ? "any"
                    : step.names().names().stream()
                        .limit(2)
                        .map(Name::toString)
                        .collect(joining("-or-")))
        .collect(joining("-"));
  }

  /** Text for a line comment, in which a backslash could start a Unicode escape. */
  static String comment(String text) {
    return text.replace("\\", "\\\\").replaceAll("[\\p{Cntrl}\\p{Cf}]", " ").strip();
  }

  private static TypeName withWildcards(TypeElement type) {
    List<TypeName> wildcards =
        Collections.nCopies(
            type.getTypeParameters().size(), WildcardTypeName.subtypeOf(Object.class));
    if (type.getEnclosingElement() instanceof TypeElement outer
        && type.getKind() == ElementKind.CLASS
        && !type.getModifiers().contains(Modifier.STATIC)
        && withWildcards(outer) instanceof ParameterizedTypeName generic) {
      return generic.nestedClass(type.getSimpleName().toString(), wildcards);
    }
    return wildcards.isEmpty()
        ? ClassName.get(type)
        : ParameterizedTypeName.get(ClassName.get(type), wildcards.toArray(TypeName[]::new));
  }

  private static FieldSpec.Builder constant(TypeName type, String name) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
  }

  private static String constant(String name) {
    String words =
        name.replaceAll("(?<=[a-z])(?=[A-Z])", "_")
            .replaceAll("[^A-Za-z0-9]+", "_")
            .toUpperCase(Locale.ROOT);
    return words.matches("[A-Z].*") ? words : "NAME" + words;
  }

  private static String camel(String words) {
    return Arrays.stream(words.split("[^A-Za-z0-9]+", -1))
        .filter(word -> !word.isEmpty())
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(joining());
  }
}
