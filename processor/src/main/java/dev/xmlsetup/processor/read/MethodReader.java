package dev.xmlsetup.processor.read;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.OutTypes;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads the setups and preparations of one class. */
final class MethodReader {
  private static final Map<String, Class<? extends Out>> OUTS =
      Map.of(
          Out.class.getName(),
          Out.class,
          MarkupOut.class.getName(),
          MarkupOut.class,
          TexOut.class.getName(),
          TexOut.class);

  private final Reporter reporter;
  private final Format format;
  private final ValueReader values;

  MethodReader(Reporter reporter, TypeElement owner, Format format, Dialect dialect) {
    this.reporter = reporter;
    this.format = format;
    this.values = new ValueReader(reporter, TypeNames.packageOf(owner), dialect);
  }

  Map<TypeElement, List<Argument>> records() {
    return values.records;
  }

  /** Null for a method that is neither. */
  @Nullable SetupMethod read(ExecutableElement method) {
    AnnotationValues setup = AnnotationValues.of(method, XmlSetup.class);
    AnnotationValues prepare = AnnotationValues.of(method, XmlPrepare.class);
    AnnotationValues mirror = setup != null ? setup : prepare;
    if (mirror == null) {
      return null;
    }
    Site site =
        mirror.site(
            mirror.value("name") != null
                ? "name"
                : mirror.value("xpath") != null ? "xpath" : "value");
    String name = mirror.text("name", "");
    if (method.getModifiers().contains(Modifier.PRIVATE)) {
      reporter.report(site, Message.PRIVATE_METHOD, method.getSimpleName() + "()");
    }
    if (method.getReturnType().getKind() != TypeKind.VOID) {
      reporter.report(
          site,
          Message.BAD_METHOD,
          "What this method returns would be lost. Make it void, and write to an Out.");
    }
    if (setup != null && prepare != null) {
      reporter.report(
          site, Message.BAD_METHOD, "A method is a setup or prepares, not both. Split it in two.");
    }
    if (setup != null
        && name.isEmpty()
        && setup.values("value").isEmpty()
        && setup.values("xpath").isEmpty()) {
      reporter.report(
          site,
          Message.BAD_METHOD,
          "Nothing would call this setup. Give it an lpath, an xpath or a name.");
    }
    if (name.equals("+") || name.equals("-") || name.contains("*")) {
      reporter.report(
          site,
          Message.BAD_METHOD,
          "'+', '-' and '*' have a meaning of their own in a setup's name. Choose another.");
    }
    List<ParsedPath> paths = new ArrayList<>();
    for (AnnotationValue value : mirror.values("value")) {
      ParsedPath path = values.parse(value.getValue().toString(), mirror.site(value));
      if (path != null && values.requireNodes(path)) {
        paths.add(path);
      }
    }
    for (AnnotationValue value : mirror.values("xpath")) {
      paths.addAll(values.parsePattern(value.getValue().toString(), mirror.site(value)));
    }
    List<Argument> arguments =
        method.getParameters().stream()
            .map(parameter -> argument(method, parameter, setup == null))
            .filter(Objects::nonNull)
            .toList();
    if (arguments.stream().filter(Argument.TheNode.class::isInstance).count() > 1) {
      reporter.report(
          site,
          Message.BAD_PARAMETER,
          "Two parameters would both get the element itself. Mark one with @Select.");
    }
    return new SetupMethod(method, name, paths, arguments, setup == null, site);
  }

  private @Nullable Argument argument(
      ExecutableElement method, VariableElement parameter, boolean prepares) {
    if (ValueReader.isAnnotated(parameter)) {
      return values.read(parameter, parameter.asType());
    }
    String type = TypeNames.of(parameter.asType());
    if (type.equals(XmlNode.class.getName())) {
      return new Argument.TheNode();
    }
    if (type.equals(XmlDocument.class.getName())) {
      return new Argument.TheDocument();
    }
    Class<? extends Out> out = OUTS.get(type);
    if (out == null) {
      reporter.report(
          Site.of(parameter),
          Message.BAD_PARAMETER,
          "Nothing is passed for the parameter "
              + parameter.getSimpleName()
              + " of type "
              + parameter.asType()
              + ". Take an XmlNode or an Out, or mark it with @Att, @Select or @Param.");
      return null;
    }
    if (prepares) {
      reporter.report(
          Site.of(parameter),
          Message.BAD_PARAMETER,
          "Nothing is written while preparing. Remove this parameter, or make the method the setup of \"/\".");
    } else if (!out.isAssignableFrom(OutTypes.of(format))) {
      reporter.report(
          Site.of(parameter),
          Message.WRONG_OUT,
          method.getSimpleName() + "()",
          out.getSimpleName(),
          format,
          OutTypes.of(format).getSimpleName());
    }
    return new Argument.TheOut(out);
  }
}
