package dev.xmlsetup.processor.model;

import dev.xmlsetup.Out;
import dev.xmlsetup.internal.syntax.Dialect;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A class of setups. Methods and functions are its own, in the order of the source; {@code records}
 * are those that its parameters need.
 */
public record SetupClass(
    TypeElement type,
    ClassSettings settings,
    @Nullable SetupClass parent,
    List<SetupClass> included,
    List<SetupMethod> methods,
    List<UserFunction> functions,
    Map<TypeElement, List<Argument>> records,
    Dialect dialect) {
  public String name() {
    return type.getQualifiedName().toString();
  }

  public String rendererName() {
    String inPackage = TypeNames.packageOf(type);
    return (inPackage.isEmpty() ? "" : inPackage + ".") + TypeNames.renderer(type);
  }

  /** The place of a setting, or the class if it does not give that one. */
  public Site site(String setting) {
    return settings.sites().getOrDefault(setting, Site.of(type));
  }

  /** This class and its superclasses, nearest first. */
  public List<SetupClass> chain() {
    return Stream.concat(Stream.of(this), parent == null ? Stream.empty() : parent.chain().stream())
        .toList();
  }

  /** This class with all that it inherits and includes. */
  public List<SetupClass> family() {
    return chain().stream()
        .flatMap(
            member ->
                Stream.concat(
                    Stream.of(member),
                    member.included.stream().flatMap(part -> part.family().stream())))
        .toList();
  }

  /** The paths of the class's own {@code @Select}s, with those in the records that they fill. */
  public List<ParsedPath> selects() {
    return Stream.concat(methods.stream().map(SetupMethod::arguments), records.values().stream())
        .flatMap(List::stream)
        .flatMap(
            argument ->
                argument instanceof Argument.Selected selected
                    ? Stream.of(selected.path())
                    : Stream.empty())
        .distinct()
        .toList();
  }

  /** Visits each {@code @Select}, also in records, once for each place from which it starts. */
  public void forEachSelect(BiConsumer<Argument.Selected, NodeOrigin> visitor) {
    for (SetupMethod method : methods) {
      forEachSelect(method.arguments(), NodeOrigin.of(method), new HashSet<>(), visitor);
    }
  }

  private void forEachSelect(
      List<Argument> arguments,
      NodeOrigin from,
      Set<TypeElement> within,
      BiConsumer<Argument.Selected, NodeOrigin> visitor) {
    for (Argument argument : arguments) {
      if (argument instanceof Argument.Selected selected) {
        visitor.accept(selected, from);
        TypeElement record = selected.wanted().type();
        List<Argument> components = records.get(record);
        if (record != null && components != null && within.add(record)) {
          forEachSelect(components, from.then(selected.path().query()), within, visitor);
          within.remove(record);
        }
      }
    }
  }

  /** The paths in all the class's own annotations. */
  public List<ParsedPath> paths() {
    return Stream.concat(
            methods.stream().flatMap(method -> method.paths().stream()), selects().stream())
        .toList();
  }

  public Set<String> setupNames() {
    return family().stream()
        .flatMap(member -> member.methods.stream())
        .map(SetupMethod::name)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toSet());
  }

  public UserFunction function(String name, boolean finalizer) {
    return chain().stream()
        .flatMap(member -> member.functions.stream())
        .filter(function -> function.name().equals(name) && function.isFinalizer() == finalizer)
        .findFirst()
        .orElseThrow();
  }

  /** The narrowest kind of {@code Out} that the class's own setups take. */
  public Class<? extends Out> out() {
    for (SetupMethod method : methods) {
      for (Argument argument : method.arguments()) {
        if (argument instanceof Argument.TheOut out && !out.type().equals(Out.class)) {
          return out.type();
        }
      }
    }
    return Out.class;
  }

  /** Whether generated code in a package can call a constructor without arguments. */
  public boolean isInstantiable() {
    boolean standsAlone =
        type.getNestingKind() == NestingKind.TOP_LEVEL
            || type.getModifiers().contains(Modifier.STATIC)
            || type.getKind() == ElementKind.RECORD;
    return standsAlone
        && !type.getModifiers().contains(Modifier.ABSTRACT)
        && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .anyMatch(
                constructor ->
                    constructor.getParameters().isEmpty()
                        && !TypeNames.throwsChecked(constructor)
                        && !constructor.getModifiers().contains(Modifier.PRIVATE));
  }
}
