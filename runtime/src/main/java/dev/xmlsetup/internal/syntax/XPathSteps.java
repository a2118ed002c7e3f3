package dev.xmlsetup.internal.syntax;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.NameTest.Kind;
import dev.xmlsetup.spi.Axis;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parses the steps of one path in an XPath, and puts them in the form that runs fastest.
 *
 * <pre>
 * location path = "/" [steps] | ["//"] steps
 * steps         = step {("/" | "//") step}
 * step          = "." | ".." | [axis "::" | "@"] node test {"[" expression "]"}
 * node test     = "*" | prefix ":" "*" | [prefix ":"] name | node type "(" [string] ")"
 * </pre>
 */
final class XPathSteps {
  private static final NameTest ANY_NODE = NameTest.any(Kind.NODE);
  private static final Map<String, Kind> NODE_TYPES =
      Map.of(
          "node",
          Kind.NODE,
          "text",
          Kind.TEXT,
          "comment",
          Kind.COMMENT,
          "processing-instruction",
          Kind.INSTRUCTION);

  private final Cursor in;
  private final XPathParser parser;
  private final List<Step> steps = new ArrayList<>();

  XPathSteps(Cursor in, XPathParser parser) {
    this.in = in;
    this.parser = parser;
  }

  /** Whether the call of a function comes next, which looks much like {@code text()}. */
  boolean seesCall() {
    int start = in.here().offset();
    boolean hasPrefix = seesPrefix();
    in.skip(hasPrefix ? in.peekName().length() + 1 : 0);
    boolean seen = in.seesNameThen("(") && (hasPrefix || !NODE_TYPES.containsKey(in.peekName()));
    in.moveTo(start);
    return seen;
  }

  Expr locationPath() {
    At at = in.here();
    if (in.sees("/")) {
      steps.add(Step.perNode(Axis.ROOT, ANY_NODE, List.of(), at));
      if (!in.sees("//") && in.accept("/") && seesStep()) {
        add(step());
      }
    } else if (seesStep()) {
      add(step());
    } else {
      throw in.expected("a path, a 'string', a number or a function");
    }
    return rest(null, at);
  }

  /** The tests and steps that follow an expression, whose positions count among all its nodes. */
  Expr after(Expr nodes, At at) {
    List<Expr> tests = parser.tests(XPathTyping.kindOf(nodes));
    if (!tests.isEmpty()) {
      steps.add(new Step(Axis.SELF, NameTest.any(XPathTyping.kindOf(nodes)), null, tests, at));
    } else if (nodes instanceof Expr.Path path) {
      steps.addAll(path.steps());
      return rest(path.from(), at);
    }
    return rest(nodes, at);
  }

  Step step() {
    At at = in.here();
    if (in.sees(".")) {
      Axis axis = in.accept("..") ? Axis.PARENT : Axis.SELF;
      in.skip(axis == Axis.SELF ? 1 : 0);
      if (in.sees("[")) {
        throw NewerXPath.refusal(
            in, "A test after . or ..", "Write " + Step.nameOf(axis) + "::node()[...].", in.here());
      }
      return Step.perNode(axis, ANY_NODE, List.of(), at);
    }
    Axis axis = in.accept("@") ? Axis.ATTRIBUTE : in.seesNameThen("::") ? axis(at) : Axis.CHILD;
    NameTest test = nodeTest(axis == Axis.ATTRIBUTE ? Kind.ATTRIBUTE : Kind.ELEMENT);
    return Step.perNode(axis, test, parser.tests(test.kind()), at);
  }

  private Expr rest(@Nullable Expr from, At at) {
    for (At slash = in.here(); in.sees("/"); slash = in.here()) {
      in.enter();
      if (in.accept("//")) {
        steps.add(Step.perNode(Axis.DESCENDANT_OR_SELF, ANY_NODE, List.of(), slash));
      } else {
        in.skip(1);
      }
      add(step());
    }
    return new Expr.Path(from, List.copyOf(steps), at);
  }

  private void add(Step step) {
    if (isPlain(step, Axis.SELF)) {
      return;
    }
    int last = steps.size() - 1;
    if (step.axis() != Axis.CHILD
        || last < 0
        || !isPlain(steps.get(last), Axis.DESCENDANT_OR_SELF)) {
      steps.add(step);
    } else if (step.tests().stream().noneMatch(Analysis::needsList)) {
      steps.set(last, Step.perNode(Axis.DESCENDANT, step.names(), step.tests(), step.at()));
    } else {
      // Positions count under each parent. So //a[@k=$1][1] becomes
      // descendant::a[@k=$1]/../a[@k=$1][1],
      // in which the indexes find the parents.
      List<Expr> narrowing = step.tests().stream().takeWhile(XPathSteps::isWorthRepeating).toList();
      steps.set(last, Step.perNode(Axis.DESCENDANT, step.names(), narrowing, step.at()));
      steps.add(Step.perNode(Axis.PARENT, ANY_NODE, List.of(), step.at()));
      steps.add(step);
    }
  }

  /** Repeating a test that holds further tests would double the work at each level. */
  private static boolean isWorthRepeating(Expr test) {
    return !Analysis.needsList(test)
        && !Analysis.any(
            test,
            part ->
                part instanceof Expr.Path path
                    && path.steps().stream().anyMatch(step -> !step.tests().isEmpty()));
  }

  private static boolean isPlain(Step step, Axis axis) {
    return step.axis() == axis && step.names().equals(ANY_NODE) && step.tests().isEmpty();
  }

  private boolean seesStep() {
    return !in.peekName().isEmpty() || in.sees("*") || in.sees(".") || in.sees("@");
  }

  private boolean seesPrefix() {
    int length = in.peekName().length();
    return length > 0 && in.ahead(length) == ':' && in.ahead(length + 1) != ':';
  }

  private Axis axis(At at) {
    String name = in.name("an axis");
    in.accept("::");
    List<String> known = new ArrayList<>();
    for (Axis axis : EnumSet.complementOf(EnumSet.of(Axis.ROOT, Axis.REVERSE_SIBLING))) {
      if (Step.nameOf(axis).equals(name)) {
        // XPath counts earlier siblings from the nearest.
        return axis == Axis.PRECEDING_SIBLING ? Axis.REVERSE_SIBLING : axis;
      }
      known.add(Step.nameOf(axis));
    }
    throw in.error(
        "unknown-axis",
        name.equals("namespace")
            ? "The namespace axis is not supported. Write namespace-uri() for the namespace of a name."
            : "There is no axis "
                + name
                + "."
                + Suggestions.didYouMean(
                    name, known, " Write one of " + String.join(", ", known) + "."),
        at);
  }

  /** {@code named} is the kind of node that a name means on the step's axis. */
  private NameTest nodeTest(Kind named) {
    At at = in.here();
    NewerXPath.refuseStep(in, seesCall());
    if (in.accept("*")) {
      return NameTest.any(named);
    }
    if (in.seesNameThen("(")) {
      return nodeType(named);
    }
    String prefix = seesPrefix() ? in.name("a prefix") : null;
    in.skip(prefix == null ? 0 : 1);
    String local =
        prefix != null && in.accept("*") ? null : in.name("a name, * or a test such as text()");
    String uri =
        prefix != null
            ? in.dialect.uri(prefix)
            : named == Kind.ELEMENT ? in.dialect.xpathNamespace() : "";
    if (in.dialect.isOfPointer()) {
      uri = prefix == null && named == Kind.ELEMENT ? null : uri;
    } else if (uri == null) {
      throw in.error(
          "unbound-prefix",
          "Nothing binds the prefix "
              + prefix
              + "."
              + Suggestions.didYouMean(
                  String.valueOf(prefix),
                  in.dialect.namespaces().keySet().stream()
                      .filter(other -> !other.equals("xml"))
                      .toList(),
                  "")
              + " Add @Namespace(prefix = \""
              + prefix
              + "\", uri = ...) to @XmlSetups, or call XmlDocument.withNamespace.",
          at);
    }
    return new NameTest(named, false, List.of(new Name(prefix, uri, local, at)));
  }

  private NameTest nodeType(Kind named) {
    Kind kind = requireNonNull(NODE_TYPES.get(in.name("a node type")));
    At opening = in.here();
    in.skip(1);
    At at = in.here();
    NameTest test =
        kind == Kind.INSTRUCTION && in.seesQuote()
            ? new NameTest(kind, false, List.of(new Name(null, null, in.string(), at)))
            : NameTest.any(kind == Kind.NODE && named == Kind.ATTRIBUTE ? named : kind);
    in.close(")", opening);
    return test;
  }
}
