package dev.xmlsetup.processor.read;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.annotations.LpathFinalizer;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Signature;
import dev.xmlsetup.processor.model.ClassSettings;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.processor.model.UserFunction;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads a setup class, and quietly those that it extends and includes. */
public final class ClassReader {
  private static final List<Class<? extends Annotation>> ON_METHODS =
      List.of(XmlSetup.class, XmlPrepare.class, LpathFunction.class, LpathFinalizer.class);

  private final Reporter reporter;

  /** The classes that are being read, to notice one that includes itself. */
  private final Set<TypeElement> reading;

  public ClassReader(Reporter reporter) {
    this(reporter, new HashSet<>());
  }

  private ClassReader(Reporter reporter, Set<TypeElement> reading) {
    this.reporter = reporter;
    this.reading = reading;
  }

  /** The setup classes that a round brings. */
  public static Set<TypeElement> setupClasses(RoundEnvironment round) {
    Set<TypeElement> found =
        new TreeSet<>(Comparator.comparing(type -> type.getQualifiedName().toString()));
    found.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(XmlSetups.class)));
    for (Class<? extends Annotation> annotation : ON_METHODS) {
      round
          .getElementsAnnotatedWith(annotation)
          .forEach(method -> found.add((TypeElement) requireNonNull(method.getEnclosingElement())));
    }
    return found;
  }

  public static boolean isSetupClass(TypeElement type) {
    return AnnotationValues.of(type, XmlSetups.class) != null
        || ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .anyMatch(ClassReader::isAnnotated);
  }

  /**
   * Whether all that the class refers to exists; another processor may write the rest in a later
   * round.
   */
  public static boolean isResolved(TypeElement type) {
    return isResolved(type, new HashSet<>());
  }

  private static boolean isResolved(TypeElement type, Set<TypeElement> seen) {
    if (!seen.add(type)) {
      return true;
    }
    List<Element> parts =
        new ArrayList<>(ElementFilter.recordComponentsIn(type.getEnclosedElements()));
    List<Element> annotated = new ArrayList<>(List.of(type));
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (isAnnotated(method)) {
        annotated.add(method);
        parts.addAll(method.getParameters());
      }
    }
    annotated.addAll(parts);
    // Other annotations, and the superclass's type arguments, may name the very renderer that is to
    // be written.
    TypeMirror superclass = type.getSuperclass();
    return (superclass.getKind() == TypeKind.DECLARED
            ? isResolved(TypeNames.element(superclass), seen)
            : superclass.getKind() != TypeKind.ERROR)
        && parts.stream().allMatch(part -> isResolved(part.asType(), seen))
        && annotated.stream()
            .flatMap(element -> element.getAnnotationMirrors().stream())
            .filter(
                mirror ->
                    TypeNames.of(mirror.getAnnotationType())
                        .startsWith(XmlSetup.class.getPackageName()))
            .allMatch(AnnotationValues::isResolved);
  }

  private static boolean isResolved(TypeMirror type, Set<TypeElement> seen) {
    if (type.getKind() != TypeKind.DECLARED) {
      return type.getKind() != TypeKind.ERROR;
    }
    boolean ofJdk = TypeNames.of(type).startsWith("java.");
    return (ofJdk || isResolved(TypeNames.element(type), seen))
        && ((DeclaredType) type)
            .getTypeArguments().stream().allMatch(argument -> isResolved(argument, seen));
  }

  public static boolean isAnnotated(ExecutableElement method) {
    return ON_METHODS.stream()
        .anyMatch(annotation -> AnnotationValues.of(method, annotation) != null);
  }

  /** The nearest of a class and its superclasses that has setups, or null. */
  public static @Nullable TypeElement nearestSetupClass(TypeMirror start) {
    for (TypeMirror type = start;
        type.getKind() == TypeKind.DECLARED;
        type = TypeNames.element(type).getSuperclass()) {
      if (isSetupClass(TypeNames.element(type))) {
        return TypeNames.element(type);
      }
    }
    return null;
  }

  /**
   * All the setup classes in a package or class. Those that are compiled already count too, so that
   * a partial build says what a full one does.
   */
  public List<SetupClass> readAllIn(Element container) {
    List<SetupClass> all = new ArrayList<>();
    for (TypeElement type : ElementFilter.typesIn(container.getEnclosedElements())) {
      all.addAll(readAllIn(type));
      if (isSetupClass(type)) {
        all.add(read(type));
      }
    }
    return all;
  }

  public SetupClass read(TypeElement type) {
    reading.add(type);
    checkKind(type);
    TypeElement superclass = nearestSetupClass(type.getSuperclass());
    SetupClass parent = superclass == null ? null : quietly().read(superclass);
    ClassSettings settings =
        new SettingsReader(reporter)
            .read(type, parent == null ? ClassSettings.DEFAULT : parent.settings());
    List<ExecutableElement> members = ElementFilter.methodsIn(type.getEnclosedElements());
    List<UserFunction> functions = new FunctionReader(reporter).read(members);
    Dialect dialect = dialect(type, settings, parent, functions);
    MethodReader methodReader = new MethodReader(reporter, type, settings.format(), dialect);
    List<SetupMethod> methods =
        members.stream().map(methodReader::read).filter(Objects::nonNull).toList();
    SetupClass model =
        new SetupClass(
            type,
            settings,
            parent,
            included(type),
            methods,
            functions,
            methodReader.records(),
            dialect);
    reading.remove(type);
    return model;
  }

  private ClassReader quietly() {
    return new ClassReader(new Reporter(null), reading);
  }

  private void checkKind(TypeElement type) {
    if (type.getKind() != ElementKind.CLASS && type.getKind() != ElementKind.RECORD) {
      reporter.report(
          Site.of(type),
          Message.BAD_CLASS,
          "Setups belong in a class. Make "
              + type.getSimpleName()
              + " an abstract class, or include it as a class in @XmlSetups.");
    } else if (!TypeNames.isVisible(type, TypeNames.packageOf(type))) {
      reporter.report(
          Site.of(type),
          Message.BAD_CLASS,
          type.getSimpleName()
              + " is private or inside a private class, so the generated renderer cannot see it. Remove the word private.");
    }
  }

  private static Dialect dialect(
      TypeElement type,
      ClassSettings settings,
      @Nullable SetupClass parent,
      List<UserFunction> own) {
    Map<String, Signature> functions = new HashMap<>();
    Map<String, Signature> finalizers = new HashMap<>();
    Stream<UserFunction> inherited =
        parent == null
            ? Stream.empty()
            : parent.chain().stream().flatMap(member -> member.functions().stream());
    Stream.concat(own.stream(), inherited.filter(function -> isCallable(function.element(), type)))
        .forEach(
            function ->
                (function.isFinalizer() ? finalizers : functions)
                    .putIfAbsent(function.name(), function.signature()));
    return new Dialect(settings.namespaces(), settings.xpathNamespace(), functions, finalizers);
  }

  private static boolean isCallable(ExecutableElement method, TypeElement from) {
    return method.getModifiers().contains(Modifier.PUBLIC)
        || TypeNames.packageOf(method).equals(TypeNames.packageOf(from));
  }

  private List<SetupClass> included(TypeElement type) {
    AnnotationValues settings = AnnotationValues.of(type, XmlSetups.class);
    List<SetupClass> included = new ArrayList<>();
    if (settings == null) {
      return included;
    }
    for (AnnotationValue value : settings.values("include")) {
      TypeElement part =
          value.getValue() instanceof TypeMirror mirror && mirror.getKind() == TypeKind.DECLARED
              ? TypeNames.element(mirror)
              : null;
      if (part == null || !isSetupClass(part)) {
        reporter.report(
            settings.site(value),
            Message.BAD_SETTING,
            "This class declares no setups. Include a class with @XmlSetup methods or @XmlSetups.");
      } else if (leadsBack(part, new HashSet<>())) {
        reporter.report(
            settings.site(value),
            Message.BAD_SETTING,
            part.getSimpleName()
                + " extends or includes this class in turn. Move what they share to a third class.");
      } else {
        included.add(quietly().read(part));
      }
    }
    return included;
  }

  private boolean leadsBack(@Nullable TypeElement type, Set<TypeElement> seen) {
    if (type == null || !seen.add(type)) {
      return false;
    }
    AnnotationValues settings = AnnotationValues.of(type, XmlSetups.class);
    return reading.contains(type)
        || leadsBack(nearestSetupClass(type.getSuperclass()), seen)
        || (settings != null
            && settings.values("include").stream()
                .anyMatch(
                    value ->
                        value.getValue() instanceof TypeMirror part
                            && leadsBack(nearestSetupClass(part), seen)));
  }
}
