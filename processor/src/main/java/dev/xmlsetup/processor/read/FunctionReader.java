package dev.xmlsetup.processor.read;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.LpathFinalizer;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.processor.model.Scalar;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.processor.model.UserFunction;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads the methods that are lpath functions and finalizers. */
final class FunctionReader {
  private final Reporter reporter;

  FunctionReader(Reporter reporter) {
    this.reporter = reporter;
  }

  List<UserFunction> read(List<ExecutableElement> methods) {
    Map<String, UserFunction> functions = new LinkedHashMap<>();
    for (ExecutableElement method : methods) {
      for (boolean finalizer : List.of(false, true)) {
        AnnotationValues mirror =
            AnnotationValues.of(method, finalizer ? LpathFinalizer.class : LpathFunction.class);
        if (mirror == null) {
          continue;
        }
        UserFunction function = read(method, mirror, finalizer);
        UserFunction other = functions.putIfAbsent(function.name() + " " + finalizer, function);
        if (other != null) {
          reporter.report(
              mirror.site("value"),
              Message.DUPLICATE_NAME,
              other.element().getSimpleName() + "()",
              method.getSimpleName() + "()",
              function.name());
        }
      }
    }
    return List.copyOf(functions.values());
  }

  private UserFunction read(ExecutableElement method, AnnotationValues mirror, boolean finalizer) {
    Site site = mirror.site("value");
    String name =
        mirror.text("value", "").isEmpty()
            ? method.getSimpleName().toString()
            : mirror.text("value", "");
    if (method.getModifiers().contains(Modifier.PRIVATE)) {
      reporter.report(site, Message.PRIVATE_METHOD, method.getSimpleName() + "()");
    }
    if (!XmlNames.isLocal(name) || Builtin.isReserved(name)) {
      reporter.report(
          site,
          Message.BAD_METHOD,
          "'"
              + name
              + "' is built in, or is no name for an lpath. Give another in the annotation.");
    }
    if (TypeNames.throwsChecked(method)) {
      reporter.report(
          site,
          Message.BAD_METHOD,
          "An lpath cannot call a method with checked exceptions. Wrap them in an unchecked one.");
    }
    List<? extends VariableElement> parameters = method.getParameters();
    boolean takesNodes =
        !parameters.isEmpty()
            && (finalizer
                ? isNodeList(parameters.get(0).asType())
                : isNode(parameters.get(0).asType()));
    if (finalizer && !takesNodes) {
      reporter.report(
          site,
          Message.BAD_METHOD,
          "A finalizer works on the selected nodes. Make its first parameter a List<XmlNode>.");
    }
    List<Scalar> arguments =
        parameters.stream()
            .skip(takesNodes ? 1 : 0)
            .map(parameter -> scalar(parameter.asType(), Site.of(parameter), Message.BAD_PARAMETER))
            .toList();
    Scalar result =
        finalizer && isNodeList(method.getReturnType())
            ? null
            : scalar(method.getReturnType(), site, Message.BAD_METHOD);
    return new UserFunction(method, name, finalizer, takesNodes, arguments, result);
  }

  private Scalar scalar(TypeMirror type, Site site, Message message) {
    Scalar scalar = Scalar.of(TypeNames.of(type));
    if (scalar == Scalar.STRING
        || (scalar != null && scalar != Scalar.FLOAT && type.getKind().isPrimitive())) {
      return scalar;
    }
    reporter.report(
        site,
        message,
        "An lpath has no values of type " + type + ". Write String, int, long, double or boolean.");
    return Scalar.STRING;
  }

  private static boolean isNode(TypeMirror type) {
    return TypeNames.of(type).equals(XmlNode.class.getName());
  }

  private static boolean isNodeList(TypeMirror type) {
    return TypeNames.of(type).equals(List.class.getName())
        && ((DeclaredType) type).getTypeArguments().stream().anyMatch(FunctionReader::isNode);
  }
}
