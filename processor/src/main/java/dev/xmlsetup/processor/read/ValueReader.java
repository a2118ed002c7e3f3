package dev.xmlsetup.processor.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Param;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.internal.syntax.XPathParser;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code @Att}, {@code @Select} and {@code @Param}, on parameters and on the components of
 * records.
 */
final class ValueReader {
  final Map<TypeElement, List<Argument>> records = new LinkedHashMap<>();
  private final Reporter reporter;
  private final WantedTypes types;
  private final Dialect dialect;

  ValueReader(Reporter reporter, String inPackage, Dialect dialect) {
    this.reporter = reporter;
    this.types = new WantedTypes(reporter, inPackage);
    this.dialect = dialect;
  }

  static boolean isAnnotated(Element element) {
    return sources(element) > 0;
  }

  /** Whether every component of a record says where it comes from. */
  static boolean hasSources(TypeElement record) {
    return record.getRecordComponents().stream()
        .allMatch(
            component ->
                isAnnotated(carrier(record, component))
                    || TypeNames.of(component.asType()).equals(XmlNode.class.getName()));
  }

  private static long sources(Element element) {
    return Stream.of(Att.class, Select.class, Param.class)
        .filter(source -> AnnotationValues.of(element, source) != null)
        .count();
  }

  /** An lpath, or null after an error. */
  @Nullable ParsedPath parse(String text, Site site) {
    return reporting(site, warnings -> inAnnotation(text, dialect.parse(text, warnings), site));
  }

  /** The alternatives of a match pattern; none after an error. */
  List<ParsedPath> parsePattern(String text, Site site) {
    return requireNonNullElse(
        reporting(
            site, warnings -> new PatternParser(text, site, dialect, warnings).alternatives()),
        List.of());
  }

  static void refuseBoundValues(String text, Query query) {
    if (query.boundValues() > 0) {
      throw new LpathException(
          "bound-values",
          "Nothing can bind a value in an annotation. Write the value itself, or use this path in the method's body.",
          text,
          text.lastIndexOf("$" + query.boundValues()) + 1);
    }
  }

  private static ParsedPath inAnnotation(String text, Query query, Site site) {
    refuseBoundValues(text, query);
    return new ParsedPath(text, query, site);
  }

  /** Reports what a parser warns of or throws. Null if it has thrown. */
  private <T> @Nullable T reporting(Site site, Function<Consumer<LpathException>, T> parser) {
    try {
      return parser.apply(
          warning -> reporter.report(site, Finding.of(warning, Message.Level.WARNING)));
    } catch (LpathException e) {
      reporter.report(site, Finding.of(e, Message.Level.ERROR));
      return null;
    }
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
    AnnotationValues param = AnnotationValues.of(element, Param.class);
    if (att != null && sources(element) == 1) {
      return attribute(att, type);
    }
    if (param != null && sources(element) == 1) {
      ParameterType wanted = wanted(param, type, false);
      return wanted == null ? null : new Argument.Parameter(nameIn(param), wanted);
    }
    if (select == null || sources(element) > 1) {
      // javac knows no place for a record's component.
      Element placed =
          element instanceof RecordComponentElement ? element.getEnclosingElement() : element;
      reporter.report(
          Site.of(requireNonNull(placed)),
          Message.BAD_PARAMETER,
          element.getSimpleName()
              + " needs one source. Mark it with one of @Att, @Select and @Param.");
      return null;
    }
    if ((select.value("value") == null) == (select.value("xpath") == null)) {
      reporter.report(
          select.site("xpath"),
          Message.BAD_PARAMETER,
          "@Select takes one path. Give it either an lpath or xpath = \"...\".");
      return null;
    }
    if (select.value("xpath") != null) {
      return selectByXPath(select, type);
    }
    ParsedPath path = parse(select.text("value", ""), select.site("value"));
    ParameterType wanted = wanted(select, type, true);
    if (path == null || wanted == null) {
      return null;
    }
    boolean needsNodes =
        wanted.scalar() == null
            || (wanted.shape().isMany() && !path.query().finalizer().givesAttribute());
    return !needsNodes || requireNodes(path) ? new Argument.Selected(path, wanted) : null;
  }

  private @Nullable Argument selectByXPath(AnnotationValues select, TypeMirror type) {
    String text = select.text("xpath", "");
    Site site = select.site("xpath");
    ParameterType wanted = wanted(select, type, true);
    ParsedPath path =
        reporting(
            site,
            warnings -> {
              Query query = new XPathParser(text, dialect, List.of(), warnings).query();
              if (wanted != null) {
                requireFit(text, query, wanted);
              }
              return inAnnotation(text, query, site);
            });
    return path == null || wanted == null ? null : new Argument.Selected(path, wanted);
  }

  private static void requireFit(String text, Query query, ParameterType wanted) {
    Type given = requireNonNull(query.xpath()).type();
    Scalar scalar = wanted.scalar();
    if (scalar == null || (wanted.shape().isMany() && given != Type.NODES)) {
      query.requireNodes(text);
    }
    boolean wantsNumber =
        scalar == Scalar.BIG_DECIMAL
            || (scalar != null && scalar != Scalar.BOOLEAN && scalar.box() != null);
    if ((given == Type.BOOLEAN && wantsNumber)
        || (given == Type.NUMBER && scalar == Scalar.BOOLEAN)) {
      throw new LpathException(
          "type-mismatch",
          wantsNumber
              ? "This XPath gives true or false, and the parameter is a number. Take a boolean, or write number(...)."
              : "This XPath gives a number, and the parameter is a boolean. Take an int or a double, or compare it, as in count(a) > 0.",
          text,
          1);
    }
  }

  private @Nullable Argument attribute(AnnotationValues att, TypeMirror type) {
    String name = nameIn(att);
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

  private static String nameIn(AnnotationValues source) {
    String given = source.text("value", "");
    return given.isEmpty() ? source.element().getSimpleName().toString() : given;
  }

  private @Nullable ParameterType wanted(
      AnnotationValues mirror, TypeMirror declared, boolean selects) {
    ParameterType wanted = types.read(mirror, declared, selects);
    if (wanted != null && wanted.scalar() == null && wanted.type() != null) {
      readRecord(wanted.type());
    }
    return wanted;
  }

  void readRecord(TypeElement record) {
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
