package dev.xmlsetup.processor.read;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.ParameterType;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.Scalar;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.spi.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Att} and {@code @Select}, on parameters and on the components of records. */
final class ValueReader {
  private static final String SCALARS = "String, int, long, double, boolean, BigDecimal or an enum";

  final Map<TypeElement, List<Argument>> records = new LinkedHashMap<>();
  private final Reporter reporter;
  private final String inPackage;
  private final Dialect dialect;

  ValueReader(Reporter reporter, String inPackage, Dialect dialect) {
    this.reporter = reporter;
    this.inPackage = inPackage;
    this.dialect = dialect;
  }

  static boolean isAnnotated(Element element) {
    return AnnotationValues.of(element, Att.class) != null
        || AnnotationValues.of(element, Select.class) != null;
  }

  @Nullable ParsedPath parse(String text, Site site) {
    try {
      Query query =
          dialect.parse(
              text, warning -> reporter.report(site, Finding.of(warning, Message.Level.WARNING)));
      if (query.boundValues() == 0) {
        return new ParsedPath(text, query, site);
      }
      reporter.report(
          site, Message.BOUND_VALUES.at(text, new At(text.lastIndexOf("$" + query.boundValues()))));
    } catch (LpathException e) {
      reporter.report(site, Finding.of(e, Message.Level.ERROR));
    }
    return null;
  }

  /** A path that ends in {@code command()} is left for the check of names to refuse. */
  boolean requireNodes(ParsedPath path) {
    Finalizer finalizer = path.query().finalizer();
    if (finalizer.givesNodes() || finalizer.kind() == Finalizer.Kind.COMMAND) {
      return true;
    }
    reporter.report(
        path.site(), Finding.of(finalizer.givesNoNodes(path.text()), Message.Level.ERROR));
    return false;
  }

  @Nullable Argument read(Element element, TypeMirror type) {
    AnnotationValues att = AnnotationValues.of(element, Att.class);
    AnnotationValues select = AnnotationValues.of(element, Select.class);
    if (att != null && select == null) {
      return attribute(att, type);
    }
    if (att != null || select == null) {
      // javac knows no place for a record's component.
      Element placed =
          element instanceof RecordComponentElement ? element.getEnclosingElement() : element;
      reporter.report(
          Site.of(requireNonNull(placed)),
          Message.BAD_PARAMETER,
          element.getSimpleName() + " needs one source. Mark it with either @Att or @Select.");
      return null;
    }
    ParsedPath path = parse(select.text("value", ""), select.site("value"));
    ParameterType wanted = wanted(select, type, true);
    if (path == null || wanted == null) {
      return null;
    }
    boolean needsNodes = wanted.scalar() == null || wanted.shape() == ParameterType.Shape.LIST;
    return !needsNodes || requireNodes(path) ? new Argument.Selected(path, wanted) : null;
  }

  private @Nullable Argument attribute(AnnotationValues att, TypeMirror type) {
    String name =
        att.text("value", "").isEmpty()
            ? att.element().getSimpleName().toString()
            : att.text("value", "");
    Site site = att.site("value");
    ParameterType wanted = wanted(att, type, false);
    if (!XmlNames.isQualified(name)) {
      reporter.report(
          site,
          Message.BAD_PARAMETER,
          "\"" + name + "\" is not an attribute's name. Write the name alone, without @.");
      return null;
    }
    int colon = name.indexOf(':');
    String prefix = colon < 0 ? null : name.substring(0, colon);
    if (prefix != null) {
      parse(name, site);
    }
    return wanted == null
        ? null
        : new Argument.Attribute(
            new Name(
                prefix,
                prefix == null ? null : dialect.uri(prefix),
                name.substring(colon + 1),
                new At(0)),
            wanted,
            site);
  }

  private @Nullable ParameterType wanted(
      AnnotationValues mirror, TypeMirror declared, boolean selects) {
    String outer = TypeNames.of(declared);
    ParameterType.Shape shape =
        outer.equals(Optional.class.getName())
            ? ParameterType.Shape.OPTIONAL
            : outer.equals(List.class.getName())
                ? ParameterType.Shape.LIST
                : ParameterType.Shape.ONE;
    TypeMirror type =
        shape == ParameterType.Shape.ONE
            ? declared
            : ((DeclaredType) declared)
                .getTypeArguments().stream()
                    .map(TypeMirror.class::cast)
                    .findFirst()
                    .orElse(declared);
    TypeElement element = type.getKind() == TypeKind.DECLARED ? TypeNames.element(type) : null;
    Scalar scalar =
        element != null && element.getKind() == ElementKind.ENUM
            ? Scalar.ENUM
            : Scalar.of(TypeNames.of(type));
    boolean isRecord =
        element != null
            && element.getKind() == ElementKind.RECORD
            && element.getTypeParameters().isEmpty();
    boolean fits =
        selects
            ? scalar != null || isRecord || TypeNames.of(type).equals(XmlNode.class.getName())
            : scalar != null && shape != ParameterType.Shape.LIST;
    Site site = mirror.site("value");
    if (!fits) {
      reporter.report(
          site,
          Message.BAD_PARAMETER,
          selects
              ? "@Select cannot give "
                  + declared
                  + ". Write "
                  + SCALARS
                  + "; XmlNode or a record; or an Optional or List of one."
              : "@Att cannot give " + declared + ". Write " + SCALARS + ", or an Optional of one.");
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
    if (isRecord) {
      readRecord(requireNonNull(element));
    }
    List<AnnotationValue> defaults = mirror.values("defaultValue");
    ParameterType wanted =
        new ParameterType(
            shape,
            scalar,
            shape == ParameterType.Shape.ONE && scalar != null && element != null
                ? scalar.box()
                : null,
            isRecord || scalar == Scalar.ENUM ? element : null,
            defaults.isEmpty() ? null : defaults.get(0).getValue().toString());
    if (!defaults.isEmpty()) {
      checkDefault(wanted, defaults.size(), mirror.site("defaultValue"));
    }
    return wanted;
  }

  private void checkDefault(ParameterType wanted, int count, Site site) {
    if (count > 1 || wanted.scalar() == null || wanted.shape() != ParameterType.Shape.ONE) {
      reporter.report(
          site,
          Message.BAD_DEFAULT,
          "A default is one value, for a plain " + SCALARS + ". Remove it, or change the type.");
      return;
    }
    String text = wanted.defaultValue();
    String what = "The default";
    try {
      switch (wanted.scalar()) {
        case INT -> Values.toInt(text, what);
        case LONG -> Values.toLong(text, what);
        case DOUBLE -> Values.toDouble(text, what);
        case BOOLEAN -> Values.toBoolean(text, what);
        case BIG_DECIMAL -> Values.toBigDecimal(text, what);
        case ENUM -> Values.toOrdinal(text, what, wanted.enumConstants());
        case STRING -> {}
      }
    } catch (IllegalArgumentException e) {
      reporter.report(site, Message.BAD_DEFAULT, e.getMessage() + ". Write one that is.");
    }
  }

  private void readRecord(TypeElement record) {
    List<Argument> components = new ArrayList<>();
    // It is listed before its components are read, as it may hold more of its kind.
    if (records.putIfAbsent(record, components) != null) {
      return;
    }
    for (RecordComponentElement component : record.getRecordComponents()) {
      Element carrier = carrier(record, component);
      boolean isTheNode =
          !isAnnotated(carrier) && TypeNames.of(component.asType()).equals(XmlNode.class.getName());
      Argument argument = isTheNode ? new Argument.TheNode() : read(carrier, component.asType());
      if (argument != null) {
        components.add(argument);
      }
    }
  }

  /**
   * Compilers differ on which copy of a component's annotation they show, and for which they know
   * the place.
   */
  private static Element carrier(TypeElement record, RecordComponentElement component) {
    return Stream.<Element>concat(
            ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
                .flatMap(constructor -> constructor.getParameters().stream()),
            Stream.of(component))
        .filter(
            element ->
                element.getSimpleName().contentEquals(component.getSimpleName())
                    && isAnnotated(element))
        .findFirst()
        .orElse(component);
  }
}
