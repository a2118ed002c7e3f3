package dev.xmlsetup.processor.read;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.processor.model.ParameterType;
import dev.xmlsetup.processor.model.Scalar;
import dev.xmlsetup.processor.model.SchemaTypes;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads what the type of an annotated parameter asks for, and checks its default. */
final class WantedTypes {
  private static final String SCALARS =
      "String, int, long, float, double, boolean, BigDecimal, an enum or a type with a static parse, valueOf or fromString";
  private static final List<String> FACTORIES = List.of("parse", "valueOf", "fromString");
  private static final Map<String, ParameterType.Shape> SHAPES =
      Map.of(
          Optional.class.getName(),
          ParameterType.Shape.OPTIONAL,
          List.class.getName(),
          ParameterType.Shape.LIST,
          Set.class.getName(),
          ParameterType.Shape.SET);

  private final Reporter reporter;
  private final String inPackage;

  WantedTypes(Reporter reporter, String inPackage) {
    this.reporter = reporter;
    this.inPackage = inPackage;
  }

  /** Only what {@code selects} can give nodes, records and collections. Null after an error. */
  @Nullable ParameterType read(AnnotationValues mirror, TypeMirror declared, boolean selects) {
    ParameterType.Shape shape =
        SHAPES.getOrDefault(TypeNames.of(declared), ParameterType.Shape.ONE);
    TypeMirror type =
        shape == ParameterType.Shape.ONE
            ? declared
            : ((DeclaredType) declared)
                .getTypeArguments().stream()
                    .map(WantedTypes::withoutWildcard)
                    .findFirst()
                    .orElse(declared);
    TypeElement element = type.getKind() == TypeKind.DECLARED ? TypeNames.element(type) : null;
    Scalar known =
        element != null && element.getKind() == ElementKind.ENUM
            ? Scalar.ENUM
            : Scalar.of(TypeNames.of(type));
    String factory = known == null && element != null ? factoryOf(element) : null;
    Scalar scalar = factory != null ? Scalar.PARSED : known;
    boolean isRecord =
        scalar == null
            && element != null
            && element.getKind() == ElementKind.RECORD
            && element.getTypeParameters().isEmpty();
    boolean fits =
        selects
            ? scalar != null || isRecord || TypeNames.of(type).equals(XmlNode.class.getName())
            : scalar != null && !shape.isMany();
    Site site = mirror.site("value");
    if (!fits) {
      reporter.report(
          site,
          Message.BAD_PARAMETER,
          "@"
              + mirror.mirror().getAnnotationType().asElement().getSimpleName()
              + " cannot give "
              + declared
              + ". Write "
              + SCALARS
              + (selects
                  ? "; XmlNode or a record; or an Optional, List or Set of one."
                  : ", or an Optional of one."));
      return null;
    }
    if (element != null && !TypeNames.isVisible(element, inPackage)) {
      reporter.report(
          site,
          Message.BAD_PARAMETER,
          "The generated renderer cannot see "
              + element.getSimpleName()
              + ". Make it visible in the package of the setups.");
      return null;
    }
    List<AnnotationValue> defaults = mirror.values("defaultValue");
    ParameterType wanted =
        new ParameterType(
            shape,
            scalar,
            shape == ParameterType.Shape.ONE && scalar != null && element != null
                ? scalar.box()
                : null,
            isRecord || scalar == Scalar.ENUM || scalar == Scalar.PARSED ? element : null,
            factory,
            defaults.isEmpty() ? null : defaults.get(0).getValue().toString());
    if (!defaults.isEmpty()) {
      checkDefault(wanted, defaults.size(), mirror.site("defaultValue"));
    }
    return wanted;
  }

  /** Kotlin's {@code List<XmlNode>} is {@code List<? extends XmlNode>} in Java. */
  private static TypeMirror withoutWildcard(TypeMirror argument) {
    return argument instanceof WildcardType wildcard
            && argument.getKind() == TypeKind.WILDCARD
            && wildcard.getExtendsBound() != null
        ? wildcard.getExtendsBound()
        : argument;
  }

  /**
   * The static method that makes the type from text, or null. A record that can be filled from an
   * element is not parsed.
   */
  private @Nullable String factoryOf(TypeElement type) {
    Method ofSchema = SchemaTypes.factoryOf(type);
    if (ofSchema != null) {
      return ofSchema.getName();
    }
    if (!type.getTypeParameters().isEmpty()
        || (type.getKind() == ElementKind.RECORD && ValueReader.hasSources(type))) {
      return null;
    }
    List<ExecutableElement> methods = ElementFilter.methodsIn(type.getEnclosedElements());
    return FACTORIES.stream()
        .filter(
            name ->
                methods.stream()
                    .anyMatch(
                        method ->
                            method.getSimpleName().contentEquals(name) && isFactory(method, type)))
        .findFirst()
        .orElse(null);
  }

  private boolean isFactory(ExecutableElement method, TypeElement type) {
    return method.getModifiers().contains(Modifier.STATIC)
        && TypeNames.isVisible(method, inPackage)
        && TypeNames.of(method.getReturnType()).contentEquals(type.getQualifiedName())
        && method.getParameters().size() == 1
        && Set.of(String.class.getName(), CharSequence.class.getName())
            .contains(TypeNames.of(method.getParameters().get(0).asType()));
  }

  private void checkDefault(ParameterType wanted, int count, Site site) {
    if (count > 1 || wanted.scalar() == null || wanted.shape() != ParameterType.Shape.ONE) {
      reporter.report(
          site,
          Message.BAD_DEFAULT,
          "A default is one value, for a plain " + SCALARS + ". Remove it, or change the type.");
      return;
    }
    try {
      wanted.convert(wanted.defaultValue(), "The default");
    } catch (IllegalArgumentException e) {
      reporter.report(site, Message.BAD_DEFAULT, e.getMessage() + ". Write one that is.");
    }
  }
}
