package dev.xmlsetup.processor.model;

import dev.xmlsetup.Out;
import dev.xmlsetup.internal.syntax.Dialect;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
