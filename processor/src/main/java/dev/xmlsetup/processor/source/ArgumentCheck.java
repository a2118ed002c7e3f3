package dev.xmlsetup.processor.source;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.xmlsetup.annotations.Lpath;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Suggestions;
import dev.xmlsetup.processor.check.AnyNamespaceCheck;
import dev.xmlsetup.processor.check.Checks;
import dev.xmlsetup.processor.check.LookalikeCheck;
import dev.xmlsetup.processor.model.NodeOrigin;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Checks the constant lpaths, XPaths and names that the calls in one top-level class are given. */
final class ArgumentCheck {
  private final Trees trees;
  private final Expressions expressions;
  private final Checks checks;
  private final Surroundings surroundings;

  /** For each class, what needs all its lpaths to be known. */
  private final Map<Element, AnyNamespaceCheck> namespaces = new HashMap<>();

  private final List<Runnable> atEnd = new ArrayList<>();

  ArgumentCheck(Trees trees, Expressions expressions, Checks checks, Surroundings surroundings) {
    this.trees = trees;
    this.expressions = expressions;
    this.checks = checks;
    this.surroundings = surroundings;
  }

  /** Runs the checks that need all the calls to have been seen. */
  void finish() {
    atEnd.forEach(Runnable::run);
  }

  /** Checks the call of a method or a constructor. */
  void check(TreePath call, @Nullable Element callee, List<? extends ExpressionTree> arguments) {
    if (!(callee instanceof ExecutableElement method)) {
      return;
    }
    if (XPathCall.isOf(method) && !arguments.isEmpty()) {
      checkXPath(new XPathCall(expressions, call));
      return;
    }
    int count = method.getParameters().size();
    for (int i = 0; i < arguments.size() && count > 0; i++) {
      Lpath marker = method.getParameters().get(Math.min(i, count - 1)).getAnnotation(Lpath.class);
      if (marker != null) {
        int values =
            i == count - 2 && takesValues(method)
                ? countValues(call, arguments.subList(i + 1, arguments.size()))
                : -1;
        checkLpath(
            call, method, i, new TreePath(call, arguments.get(i)), marker.nodesOnly(), values);
      } else if (Expressions.ownerOf(method).startsWith("dev.xmlsetup.")) {
        checkNames(call, method, i, new TreePath(call, arguments.get(i)));
      }
    }
  }

  private static boolean takesValues(ExecutableElement method) {
    TypeMirror last = method.getParameters().get(method.getParameters().size() - 1).asType();
    return method.isVarArgs()
        && TypeNames.of(((ArrayType) last).getComponentType()).equals(Object.class.getName());
  }

  private int countValues(TreePath call, List<? extends ExpressionTree> values) {
    TypeMirror only =
        values.size() == 1 ? trees.getTypeMirror(new TreePath(call, values.get(0))) : null;
    return only != null && only.getKind() == TypeKind.ARRAY ? -1 : values.size();
  }

  private void checkXPath(XPathCall call) {
    call.unfitValues().forEach(value -> surroundings.report(value, Message.BOUND_VALUES.with()));
    SetupClass owner = surroundings.owner(call.call());
    Dialect dialect = owner != null ? owner.dialect() : surroundings.helpersDialect();
    expressions
        .constants(Expressions.argument(call.call(), 0))
        .forEach(
            (place, xpath) ->
                checks.checkXPath(
                    xpath,
                    call.valueTypes(),
                    call.needsNodes(),
                    dialect,
                    call.isOnLoadedDocument() ? null : owner,
                    originOf(Expressions.receiverOf(call.call()), owner),
                    finding -> {
                      if (!finding.tag().equals("unbound-prefix")
                          || (owner != null && !bindsPrefixes(call.call()))) {
                        surroundings.report(place, finding);
                      }
                    }));
  }

  /** Whether the file calls {@code withNamespace}, so that a prefix may be bound at run time. */
  private static boolean bindsPrefixes(TreePath call) {
    return Expressions.any(
        new TreePath(call.getCompilationUnit()),
        path ->
            path.getLeaf() instanceof MemberSelectTree member
                && member.getIdentifier().contentEquals("withNamespace"));
  }

  private @Nullable NodeOrigin originOf(@Nullable TreePath node, @Nullable SetupClass owner) {
    return owner == null ? null : new NodeTracker(expressions, owner).originOf(node);
  }

  private void checkLpath(
      TreePath call,
      ExecutableElement method,
      int index,
      TreePath argument,
      boolean nodesOnly,
      int values) {
    expressions
        .constants(argument)
        .forEach(
            (place, lpath) -> {
              SetupClass owner = surroundings.owner(call);
              Dialect dialect = owner != null ? owner.dialect() : surroundings.helpersDialect();
              List<Finding> findings = new ArrayList<>();
              checks.checkInBody(
                  lpath,
                  nodesOnly,
                  values,
                  dialect,
                  owner,
                  owner != null && checks.hasSchema(owner)
                      ? originOf(startOf(call, method, index), owner)
                      : null,
                  findings::add);
              findings.forEach(finding -> surroundings.report(place, finding));
              if (findings.stream().allMatch(finding -> finding.level() == Message.Level.WARNING)) {
                checkUse(call, method, index, lpath, place, dialect);
              }
            });
  }

  private void checkNames(TreePath call, ExecutableElement method, int index, TreePath argument) {
    if (!(expressions.constant(argument) instanceof String name)) {
      return;
    }
    if (index == 0 && ConstantNames.namesSetup(method)) {
      checkSetupName(call, name, argument);
    }
    String problem = ConstantNames.problem(method, index, name);
    SetupClass owner =
        problem == null && index == 0 && checks.isStrict() && ConstantNames.namesAttribute(method)
            ? surroundings.owner(call)
            : null;
    NodeOrigin origin = originOf(Expressions.receiverOf(call), owner);
    if (problem != null) {
      surroundings.report(argument, Message.BAD_NAME.with(name, problem));
    } else if (owner != null && origin != null) {
      checks.checkAttribute(
          origin,
          name,
          method.getSimpleName().contentEquals("chainAtt"),
          owner,
          finding -> surroundings.report(argument, finding));
    }
  }

  /**
   * A name may be of a class that includes this one, so only one that is close to a known name
   * counts as misspelt. One with a {@code *} is completed by each element's tag.
   */
  private void checkSetupName(TreePath call, String name, TreePath argument) {
    SetupClass owner = surroundings.owner(call);
    Set<String> known = new HashSet<>(Set.of("+", "-"));
    Stream.concat(Stream.ofNullable(owner), surroundings.neighbours().stream())
        .forEach(setups -> known.addAll(setups.setupNames()));
    String suggestion =
        known.contains(name) || name.contains("*") || owner == null
            ? ""
            : Suggestions.didYouMean(name, owner.setupNames(), "");
    if (!suggestion.isEmpty() && !isAskedFor(call, name)) {
      surroundings.report(argument, Message.UNKNOWN_SETUP.with(name, suggestion).asWarning());
    }
  }

  /**
   * Whether the class calls {@code hasSetup} with the name, and so knows that it may be missing.
   */
  private boolean isAskedFor(TreePath place, String name) {
    return Expressions.any(
        Expressions.topLevelClassOf(place),
        call -> {
          ExecutableElement method = expressions.callee(call);
          return method != null
              && Expressions.isOfOut(method)
              && method.getSimpleName().contentEquals("hasSetup")
              && name.equals(expressions.constant(Expressions.argument(call, 0)));
        });
  }

  /** What the called method allows to tell about a sound lpath. */
  private void checkUse(
      TreePath call,
      ExecutableElement method,
      int index,
      String lpath,
      TreePath argument,
      Dialect dialect) {
    boolean isOfApi = Expressions.isOfApi(method);
    Query query = dialect.parse(lpath);
    if (isOfApi
        && !Expressions.isOfOut(method)
        && query.finalizer().kind() == Finalizer.Kind.COMMAND) {
      surroundings.report(argument, Message.CANNOT_WRITE_HERE.at(lpath, query.finalizer().at()));
      return;
    }
    if (!checks.isStrict()) {
      return;
    }
    Consumer<Finding> findings = finding -> surroundings.report(argument, finding);
    SetupClass owner = surroundings.owner(call);
    TreePath node = startOf(call, method, index);
    NodeOrigin origin = originOf(node, owner);
    LookalikeCheck.Use use = useOf(method);
    if (owner != null && origin != null) {
      checks.checkFrom(origin, lpath, use == LookalikeCheck.Use.FIRST, owner, findings);
    }
    if (expressions.isDocumentNode(node)) {
      LookalikeCheck.checkFromDocument(lpath, use, dialect, findings);
    } else {
      checks.checkLookalike(lpath, use, dialect, owner, origin, findings);
    }
    if (owner != null) {
      AnyNamespaceCheck names =
          namespaces.computeIfAbsent(owner.type(), type -> new AnyNamespaceCheck());
      names.note(owner);
      names.note(query);
      atEnd.add(() -> names.check(lpath, query, findings));
    }
  }

  /**
   * The node from which the lpath in an argument starts. Only the library's own methods tell that.
   */
  private static @Nullable TreePath startOf(TreePath call, ExecutableElement method, int index) {
    return !Expressions.isOfApi(method)
        ? null
        : index == 0 ? Expressions.receiverOf(call) : Expressions.argument(call, index - 1);
  }

  private static LookalikeCheck.Use useOf(ExecutableElement method) {
    return switch (Expressions.isOfApi(method) ? method.getSimpleName().toString() : "") {
      case "text", "first", "sorted" -> LookalikeCheck.Use.FIRST;
      case "has" -> LookalikeCheck.Use.EXISTS;
      case "count", "hasContent", "edit", "flushExcept" -> LookalikeCheck.Use.COUNT;
      default -> Expressions.isOfOut(method) ? LookalikeCheck.Use.WRITE : LookalikeCheck.Use.ALL;
    };
  }
}
