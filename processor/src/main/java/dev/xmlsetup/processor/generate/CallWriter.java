package dev.xmlsetup.processor.generate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.ParameterType;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.Scalar;
import dev.xmlsetup.processor.model.SchemaTypes;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.model.UserFunction;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.SchemaValues;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Writes the switches that call the user's methods, with their arguments. */
final class CallWriter {
  /**
   * The switches take the instance as an Object, and cast it. For a typed parameter javac would add
   * a bridge method, and the JIT compiler would compile all the setups into that a second time.
   */
  private static final String UNTYPED_SETUPS = "untypedSetups";

  private final TableMembers members;
  private final PathWriter paths;
  private final FinalizerWriter finalizers;

  CallWriter(TableMembers members, PathWriter paths, FinalizerWriter finalizers) {
    this.members = members;
    this.paths = paths;
    this.finalizers = finalizers;
  }

  void addTo(TypeSpec.Builder table) {
    CodeBlock cast =
        CodeBlock.of("$1T setups = ($1T) $2L;\n", members.setupsType(), UNTYPED_SETUPS);
    SwitchWriter setups = new SwitchWriter(cast);
    List<SetupMethod> methods = members.model.methods();
    for (int i = 0; i < methods.size(); i++) {
      setups.add(
          i,
          String.valueOf(i),
          call(
              methods.get(i).element(),
              methods.get(i).arguments().stream().map(this::argument).toList()),
          "");
    }
    MethodSpec call =
        RendererGenerator.override("call")
            .addParameter(Object.class, UNTYPED_SETUPS)
            .addParameter(int.class, "setup")
            .addParameter(Nodes.class, "nodes")
            .addParameter(int.class, "node")
            .addParameter(Out.class, "out")
            .addException(Throwable.class)
            .build();
    setups.addTo(table, call, "setup", RendererGenerator.unknown("setup"), members);

    SwitchWriter functions = new SwitchWriter(cast);
    for (int i = 0; i < members.model.functions().size(); i++) {
      functions.add(i, String.valueOf(i), apply(members.model.functions().get(i)), "");
    }
    MethodSpec apply =
        RendererGenerator.override("apply")
            .returns(Object.class)
            .addParameter(Object.class, UNTYPED_SETUPS)
            .addParameter(int.class, "function")
            .addParameter(ParameterizedTypeName.get(List.class, XmlNode.class), "list")
            .addParameter(ParameterizedTypeName.get(List.class, Object.class), "arguments")
            .build();
    functions.addTo(table, apply, "function", RendererGenerator.unknown("function"), members);
  }

  /** Makes a record of {@code node}. */
  CodeBlock construct(TypeElement record, List<Argument> components) {
    return CodeBlock.of(
        "new $T($L)",
        ClassName.get(record),
        ExpressionWriter.join(components.stream().map(this::argument).toList()));
  }

  private CodeBlock call(ExecutableElement method, List<Code> arguments) {
    return CodeBlock.of(
        "$L.$N($L)",
        paths.expressions.receiver(method, CodeBlock.of("setups")),
        method.getSimpleName(),
        ExpressionWriter.join(arguments));
  }

  private CodeBlock apply(UserFunction function) {
    List<Code> arguments =
        new ArrayList<>(
            function.takesNodes()
                ? List.of(Code.atom(function.isFinalizer() ? "list" : "list.get(0)"))
                : List.of());
    for (int i = 0; i < function.parameters().size(); i++) {
      Scalar type = function.parameters().get(i);
      Code given =
          Code.atom(
              "($T) arguments.get($L)",
              type == Scalar.STRING
                  ? String.class
                  : type == Scalar.BOOLEAN ? boolean.class : double.class,
              i);
      arguments.add(type.letter() == 'N' ? ExpressionWriter.narrowed(type, given) : given);
    }
    return call(function.element(), arguments);
  }

  private Code argument(Argument argument) {
    if (argument instanceof Argument.TheOut out) {
      return out.type().equals(Out.class) ? Code.atom("out") : Code.atom("($T) out", out.type());
    }
    if (argument instanceof Argument.Attribute attribute) {
      return fromText(
          paths.expressions.attribute(attribute.name(), "node"),
          attribute.wanted(),
          "@" + attribute.name());
    }
    if (argument instanceof Argument.Parameter param) {
      return fromText(
          Code.atom("nodes.param($S)", param.name()),
          param.wanted(),
          "the parameter " + param.name());
    }
    if (argument instanceof Argument.Selected selected) {
      Code value =
          selected.path().isLpath()
              ? selected(selected.path(), selected.wanted())
              : selectedByXPath(selected.path(), selected.wanted());
      return selected.wanted().shape() == ParameterType.Shape.SET
          ? Code.atom("$T.toSet($L)", Values.class, value)
          : value;
    }
    return Code.atom(
        argument instanceof Argument.TheNode ? "nodes.node(node)" : "nodes.node(node).document()");
  }

  private Code selected(ParsedPath path, ParameterType wanted) {
    List<Step> steps = path.query().steps();
    Finalizer finalizer = path.query().finalizer();
    String what = "@Select(\"" + path.text() + "\")";
    if (wanted.shape().isMany() && finalizer.givesAttribute()) {
      return Code.atom(
          "$T.ofEach($L,$Weach -> $L,$W$L,$Wtext -> $L)",
          Values.class,
          paths.all(steps, "node"),
          finalizers.text(finalizer, Code.atom("each")),
          wanted.scalar() == Scalar.STRING,
          converted(Code.atom("text"), wanted, what));
    }
    if (!finalizer.givesNodes()) {
      Code list =
          finalizer.needsFirstOnly()
              ? Code.atom("$T.of(nodes, $L)", Selection.class, paths.first(steps, "node"))
              : paths.all(steps, "node");
      return fromText(
          finalizers.text(finalizer, finalizer.givesText() ? withoutNil(list) : list),
          wanted,
          what);
    }
    if (wanted.shape().isMany()) {
      Code matches = finalizers.nodes(finalizer, paths.all(steps, "node"));
      boolean converts = wanted.scalar() != null && wanted.scalar() != Scalar.STRING;
      return Code.atom(
          "$L.map($L)",
          converts
              ? Code.atom("$T.withoutBlank($L)", Values.class, matches)
              : wanted.isNode() ? matches : withoutNil(matches),
          mapper(wanted, what));
    }
    boolean firstIsFirst =
        finalizer.kind() == Finalizer.Kind.ALL || finalizer.kind() == Finalizer.Kind.FIRST;
    Code first =
        firstIsFirst
            ? paths.first(steps, "node")
            : Code.atom("$L.get(0)", finalizers.nodes(finalizer, paths.all(steps, "node")));
    return wanted.scalar() != null
        ? fromText(Code.atom("nodes.read($L)", unlessNil(first)), wanted, what)
        : fromFirst(first, wanted, what);
  }

  private Code selectedByXPath(ParsedPath path, ParameterType wanted) {
    XPathSelect select = new XPathSelect(paths, path);
    String what = "@Select(xpath = \"" + path.text() + "\")";
    boolean isForString = wanted.scalar() == Scalar.STRING;
    if (wanted.scalar() == null) {
      return wanted.shape().isMany()
          ? Code.atom(
              "$L.map($L)",
              wanted.isNode() ? select.all() : withoutNil(select.all()),
              mapper(wanted, what))
          : fromFirst(select.first(), wanted, what);
    }
    return wanted.shape().isMany()
        ? Code.atom(
            "$T.ofEach($L,$W$L,$Wtext -> $L)",
            Values.class,
            select.texts(),
            isForString,
            converted(Code.atom("text"), wanted, what))
        : fromText(select.text(wanted.mayBeAbsent(), isForString), wanted, what);
  }

  /** The node, or the record, for a match that may be missing. */
  private Code fromFirst(Code first, ParameterType wanted, String what) {
    return wanted.shape() == ParameterType.Shape.OPTIONAL
        ? Code.atom(
            "$T.optional($L, $L)",
            Values.class,
            wanted.isNode() ? first : unlessNil(first),
            mapper(wanted, what))
        : fromNode(Code.atom("$T.required($L, $S)", Values.class, first, what), wanted, what);
  }

  static Code unlessNil(Code node) {
    return Code.atom("$T.unlessNil(nodes, $L)", Values.class, node);
  }

  private static Code withoutNil(Code list) {
    return Code.atom("$T.withoutNil($L)", Values.class, list);
  }

  private Code mapper(ParameterType wanted, String what) {
    return wanted.isNode()
        ? Code.atom("nodes::node")
        : Code.atom("match -> $L", fromNode(Code.atom("match"), wanted, what));
  }

  private Code fromNode(Code node, ParameterType wanted, String what) {
    if (wanted.scalar() != null) {
      return converted(Code.atom("nodes.read($L)", node), wanted, what);
    }
    TypeElement record = wanted.type();
    if (record == null) {
      return Code.atom("nodes.node($L)", node);
    }
    return Code.atom(
        "$L(nodes, $L)",
        members.helper(
            record,
            "read",
            record.getSimpleName().toString(),
            method ->
                method
                    .returns(ClassName.get(record))
                    .addParameter(Nodes.class, "nodes")
                    .addParameter(int.class, "node")
                    .addStatement(
                        "return $L",
                        construct(record, requireNonNull(members.model.records().get(record))))),
        node);
  }

  private static Code fromText(Code found, ParameterType wanted, String what) {

    Code text =
        wanted.mayBeAbsent() && wanted.scalar() != Scalar.STRING
            ? Code.atom("$T.unlessBlank($L)", Values.class, found)
            : found;
    if (wanted.shape() == ParameterType.Shape.OPTIONAL) {
      Code present = Code.atom("$T.ofNullable($L)", Optional.class, text);
      return wanted.scalar() == Scalar.STRING
          ? present
          : Code.atom("$L.map(text -> $L)", present, converted(Code.atom("text"), wanted, what));
    }
    return converted(
        wanted.defaultValue() == null || wanted.scalar() == Scalar.STRING
            ? text
            : Code.atom("$T.or($L, $S)", Values.class, text, wanted.defaultValue()),
        wanted,
        what);
  }

  /** An argument has just its parameter's type, or Java might choose another overload. */
  private static Code converted(Code text, ParameterType wanted, String what) {
    Code value = parsed(text, wanted, what);
    return wanted.box() == null ? value : Code.atom("$T.valueOf($L)", wanted.box(), value);
  }

  private static Code parsed(Code text, ParameterType wanted, String what) {
    return switch (requireNonNull(wanted.scalar())) {
      case STRING ->
          Code.atom(
              "$T.or($L, $S)", Values.class, text, requireNonNullElse(wanted.defaultValue(), ""));
      case ENUM ->
          Code.atom(
              "$T.toEnum($L, $S, $T.values())",
              Values.class,
              text,
              what,
              ClassName.get(requireNonNull(wanted.type())));
      case INT -> Code.atom("$T.toInt($L, $S)", Values.class, text, what);
      case LONG -> Code.atom("$T.toLong($L, $S)", Values.class, text, what);
      case FLOAT -> Code.atom("$T.toFloat($L, $S)", Values.class, text, what);
      case PARSED ->
          Code.atom(
              "$T.toParsed($L, $S, $S, $T::$L)",
              Values.class,
              text,
              what,
              requireNonNull(wanted.type()).getSimpleName(),
              SchemaTypes.factoryOf(wanted.type()) != null
                  ? ClassName.get(SchemaValues.class)
                  : ClassName.get(wanted.type()),
              requireNonNull(wanted.factory()));
      case DOUBLE -> Code.atom("$T.toDouble($L, $S)", Values.class, text, what);
      case BOOLEAN -> Code.atom("$T.toBoolean($L, $S)", Values.class, text, what);
      case BIG_DECIMAL -> Code.atom("$T.toBigDecimal($L, $S)", Values.class, text, what);
    };
  }
}
