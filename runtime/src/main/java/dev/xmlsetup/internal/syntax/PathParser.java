package dev.xmlsetup.internal.syntax;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.spi.Axis;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses the steps of an lpath by recursive descent.
 *
 * <pre>
 * lpath     = ["xml://" | "tex://"] path [["/"] finalizer]
 * path      = ["/" | "//"] [step {("/" | "//") step}] ["/" | "//"]
 * step      = ("." | ".." | "^" | "^^" | "**" | "***" | "***&#47;" names
 *             | axis "::" [names] | "{" selector "}" | names) {"[" test "]"}
 * names     = "!" union | "not" "(" union ")" | union
 * union     = "(" union ")" | name {"|" name} ["|"]
 * name      = (word | "*") [":" (word | "*")]
 * </pre>
 */
final class PathParser {

  private final Cursor in;

  /** Whether the path stands bare in a test, where {@code |} means "or". */
  private final boolean bare;

  private final boolean outermost;
  private final List<Step> steps = new ArrayList<>();
  private Finalizer finalizer = Finalizer.ALL;

  private PathParser(Cursor in, boolean bare, boolean outermost) {
    this.in = in;
    this.bare = bare;
    this.outermost = outermost;
  }

  static Query parse(Cursor in) {
    if (!in.accept("xml://")) {
      in.accept("tex://");
    }
    PathParser parser = new PathParser(in, false, true);
    List<Step> steps = parser.path();
    if (in.peek() == ']' || in.peek() == ')' || in.peek() == '}') {
      throw in.error(
          Cursor.SYNTAX, "Nothing opens this '" + in.peek() + "'. Remove it.", in.here());
    }
    if (!in.atEnd()) {
      throw in.expected("'/' between steps, '|' between names, or a [test]");
    }
    return new Query(steps, parser.finalizer, in.boundValues());
  }

  /** A path inside a test. */
  static List<Step> nested(Cursor in, boolean bare) {
    return new PathParser(in, bare, false).path();
  }

  private List<Step> path() {
    At start = in.here();
    if (in.accept("*")) {
      if (seesEnd()) {
        return List.of(any(Axis.DESCENDANT, start));
      }
      in.moveTo(start.offset());
    }
    Axis axis = in.sees("/") ? separator() : null;
    while (!seesEnd() && !seesFinalizer()) {
      step(axis);
      if (!in.sees("/")) {
        return List.copyOf(steps);
      }
      axis = separator();
    }
    if (axis == Axis.DESCENDANT) {
      steps.add(any(axis, in.here()));
    }
    if (seesFinalizer()) {
      finalizer();
    }
    return List.copyOf(steps);
  }

  private Axis separator() {
    Axis axis = in.sees("//") ? Axis.DESCENDANT : Axis.CHILD;
    in.skip(axis == Axis.DESCENDANT ? 2 : 1);
    return axis;
  }

  private boolean seesEnd() {
    return in.atEnd() || (!outermost && (in.peek() == ']' || in.peek() == ')'));
  }

  private boolean seesFinalizer() {
    return in.seesNameThen("(") && !in.peekName().equals("not");
  }

  private void finalizer() {
    if (!outermost) {
      throw in.error(
          "finalizer-misplaced",
          "A path in a test cannot end in a call. Put the call in brackets, as in [b[text()=='x']], or write count(b).",
          in.here());
    }
    finalizer = new CallParser(in).finalizer();
    if (!in.atEnd()) {
      throw in.error(
          "finalizer-misplaced",
          "Nothing can follow a finalizer. To go on from one node, write a position, as in a[1]/b.",
          in.here());
    }
  }

  /**
   * {@code separator} is the axis that the slashes before the step give, or null if there are none.
   */
  private void step(@Nullable Axis separator) {
    At at = in.here();
    if (in.accept("@")) {
      String name = in.peekName().isEmpty() ? "name" : in.peekName();
      throw in.error(
          "xpath-habit",
          "Attributes are not steps. Write attribute("
              + name
              + ") for the value, or [@"
              + name
              + "] to test for it, as in ..[@"
              + name
              + "] for the parent's.",
          at);
    }
    Step step = in.sees("{") ? CssParser.step(in) : stepWithAxis(at);
    if (step == null) {
      boolean startsWithStar = in.peek() == '*' && in.ahead(1) != ':';
      Axis axis = requireNonNullElse(separator, startsWithStar ? Axis.CHILD : Axis.DESCENDANT);
      step = new Step(axis, names(), null, List.of(), at);
    } else if (separator == Axis.DESCENDANT && step.axis() != Axis.DESCENDANT) {
      steps.add(any(Axis.DESCENDANT, at));
    }
    List<Expr> tests = new ArrayList<>();
    while (in.sees("[")) {
      tests.add(new TestParser(in).test());
    }
    steps.add(new Step(step.axis(), step.names(), step.css(), List.copyOf(tests), at));
  }

  private @Nullable Step stepWithAxis(At at) {
    if (in.accept("***")) {
      return descendantOrSelf(at);
    }
    if (in.accept("**")) {
      return any(Axis.DESCENDANT, at);
    }
    if (in.accept("..")) {
      return any(Axis.PARENT, at);
    }
    if (in.accept(".")) {
      return any(Axis.SELF, at);
    }
    if (in.accept("^^")) {
      return any(Axis.ROOT, at);
    }
    if (in.accept("^")) {
      return any(Axis.ANCESTOR, at);
    }
    if (!in.seesNameThen("::")) {
      return null;
    }
    Axis axis = axis(in.name("an axis"), at);
    in.accept("::");
    if (seesFinalizer()) {
      throw in.error(
          "xpath-habit", "Steps see only elements. Write * or a name after the axis.", in.here());
    }
    return new Step(axis, seesNames() ? names() : NameTest.ANY, null, List.of(), at);
  }

  private Step descendantOrSelf(At at) {
    int after = in.offset();
    if (in.accept("/")
        && seesNames()
        && !seesFinalizer()
        && !in.sees("**")
        && !in.seesNameThen("::")) {
      return new Step(Axis.DESCENDANT_OR_SELF, names(), null, List.of(), at);
    }
    in.moveTo(after);
    return any(Axis.DESCENDANT_OR_SELF, at);
  }

  private Axis axis(String name, At at) {
    List<String> known = new ArrayList<>();
    for (Axis axis : EnumSet.complementOf(EnumSet.of(Axis.ATTRIBUTE))) {
      if (Step.nameOf(axis).equals(name)) {
        return axis;
      }
      known.add(Step.nameOf(axis));
    }
    if (name.equals("last-match")) {
      throw in.error(
          "unknown-axis",
          "ConTeXt's last-match:: is not supported. Keep the matches in a variable, as in List<XmlNode> found = node.all(...), and go on from those.",
          at);
    }
    if (name.equals("attribute")) {
      throw in.error(
          "xpath-habit", "Attributes are not steps. Write attribute(name) for the value.", at);
    }
    throw in.error(
        "unknown-axis",
        "There is no axis "
            + name
            + "."
            + Suggestions.didYouMean(
                name, known, " Write one of " + String.join(", ", known) + "."),
        at);
  }

  private boolean seesNames() {
    return seesName() || in.peek() == '(' || (in.peek() == '!' && in.ahead(1) != '=');
  }

  private boolean seesName() {
    return in.peek() == '*' || !in.peekName().isEmpty();
  }

  private NameTest names() {
    boolean negated = in.accept("!") || (in.seesNameThen("(") && in.acceptWord("not"));
    List<Name> names = union();
    boolean all = names.stream().anyMatch(name -> name.prefix() == null && name.local() == null);
    return all ? new NameTest(!negated, List.of()) : new NameTest(negated, names);
  }

  private List<Name> union() {
    At opening = in.here();
    boolean enclosed = in.accept("(");
    List<Name> names = new ArrayList<>(List.of(name()));
    At bar = null;
    boolean trailing = false;
    while (!trailing && (enclosed || !bare) && in.sees("|")) {
      bar = in.here();
      in.skip(1);
      trailing = !seesName();
      if (!trailing) {
        names.add(name());
      }
    }
    if (enclosed) {
      in.close(")", opening);
    } else if (bar != null
        && in.sees("/")
        && (trailing || !steps.isEmpty())
        && !endsInFinalizer()) {
      in.warn(
          "union-of-names",
          "'|' joins names, not paths: a/b|c/d means a/(b|c)/d. Add the parentheses if you mean that; otherwise write two lpaths, or the same text as an XPath.",
          bar);
    }
    return List.copyOf(names);
  }

  private boolean endsInFinalizer() {
    int slash = in.offset();
    in.skip(1);
    boolean ends = seesFinalizer();
    in.moveTo(slash);
    return ends;
  }

  private Name name() {
    At at = in.here();
    if (Character.isDigit(in.peek())) {
      throw in.error(
          Cursor.SYNTAX, "An XML name cannot start with a digit. For a position write a[1].", at);
    }
    String first = part();
    if (in.ahead(0) != ':') {
      return new Name(null, null, first, at);
    }
    in.skip(1);
    return in.bind(first, part(), at);
  }

  private @Nullable String part() {
    return in.accept("*") ? null : in.name("an element's name or *");
  }

  private static Step any(Axis axis, At at) {
    return new Step(axis, NameTest.ANY, null, List.of(), at);
  }
}
