package dev.xmlsetup.processor.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Lpath;
import dev.xmlsetup.annotations.XmlSetup;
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
import dev.xmlsetup.processor.read.ClassReader;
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
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Has the bodies of a class checked: the constant paths and names in them, and what they write. It
 * also meets the setups that only a body shows.
 */
final class BodyScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Trees trees;
  private final Expressions expressions;
  private final Insight insight;
  private final ClassReader reader;
  private final Checks checks;
  private final Map<TypeElement, SetupClass> models = new HashMap<>();
  private final Set<List<Object>> reported = new HashSet<>();
  private @Nullable List<SetupClass> neighbours;

  /** For each class, what needs all its lpaths to be known. */
  private final Map<Element, AnyNamespaceCheck> namespaces = new HashMap<>();

  private final List<Runnable> atEnd = new ArrayList<>();

  /** For one top-level class. */
  BodyScanner(TreePath type, Trees trees, ClassReader reader, Checks checks) {
    this.trees = trees;
    this.expressions = new Expressions(trees);
    this.insight = Insight.into(type, expressions);
    this.reader = reader;
    this.checks = checks;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    checkCall(
        trees.getElement(new TreePath(getCurrentPath(), call.getMethodSelect())),
        call.getArguments());
    return super.visitMethodInvocation(call, null);
  }

  /** Checks a top-level class. */
  void check(TreePath type) {
    scan(type, null);
    atEnd.forEach(Runnable::run);
  }

  /** No processor is shown the classes within a method, so their setups would never run. */
  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement element
        && ClassReader.isAnnotated(element)
        && declarations().stream().anyMatch(BodyScanner::isLocalClass)) {
      Finding finding =
          Message.BAD_CLASS.with(
              "A local or anonymous class gets no renderer, so nothing would call this method. Make the class a member or a top-level one.");
      trees.printMessage(
          finding.kind(), finding.text(), method, getCurrentPath().getCompilationUnit());
    }
    TreePath body =
        method.getBody() == null ? null : new TreePath(getCurrentPath(), method.getBody());
    if (body != null && expressions.mentionsOut(body)) {
      Element element = trees.getElement(getCurrentPath());
      boolean isSetup = element != null && element.getAnnotation(XmlSetup.class) != null;
      checkWriting(body, isSetup);
      if (isSetup) {
        SelfApplication.check(body, expressions, owner(), this::report);
      }
    }
    return super.visitMethod(method, null);
  }

  private static boolean isLocalClass(Element element) {
    return element instanceof TypeElement type
        && (type.getNestingKind() == NestingKind.LOCAL
            || type.getNestingKind() == NestingKind.ANONYMOUS);
  }

  /**
   * A fault that is found only by following helpers and constant conditions is a warning, because
   * earlier releases accepted that code.
   */
  private void checkWriting(TreePath body, boolean isSetup) {
    Set<List<Object>> plain = new HashSet<>();
    WritingFlow.check(
        body,
        isSetup,
        insight.plain(),
        writesHtml(),
        (place, finding) -> plain.add(List.of(place.getLeaf(), finding)));
    WritingFlow.check(
        body,
        isSetup,
        insight,
        writesHtml(),
        (place, finding) ->
            report(place, finding.asWarningIf(!plain.contains(List.of(place.getLeaf(), finding)))));
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void unused) {
    checkCall(trees.getElement(getCurrentPath()), call.getArguments());
    return super.visitNewClass(call, null);
  }

  private void checkCall(@Nullable Element callee, List<? extends ExpressionTree> arguments) {
    if (!(callee instanceof ExecutableElement method)) {
      return;
    }
    if (XPathCall.isOf(method) && !arguments.isEmpty()) {
      checkXPath(new XPathCall(expressions, getCurrentPath()));
      return;
    }
    int count = method.getParameters().size();
    for (int i = 0; i < arguments.size() && count > 0; i++) {
      Lpath marker = method.getParameters().get(Math.min(i, count - 1)).getAnnotation(Lpath.class);
      if (marker != null) {
        int values =
            i == count - 2 && takesValues(method)
                ? countValues(arguments.subList(i + 1, arguments.size()))
                : -1;
        check(
            method,
            i,
            new TreePath(getCurrentPath(), arguments.get(i)),
            marker.nodesOnly(),
            values);
      } else if (Expressions.ownerOf(method).startsWith("dev.xmlsetup.")) {
        checkNames(method, i, new TreePath(getCurrentPath(), arguments.get(i)));
      }
    }
  }

  private static boolean takesValues(ExecutableElement method) {
    TypeMirror last = method.getParameters().get(method.getParameters().size() - 1).asType();
    return method.isVarArgs()
        && TypeNames.of(((ArrayType) last).getComponentType()).equals(Object.class.getName());
  }

  private int countValues(List<? extends ExpressionTree> values) {
    TypeMirror only =
        values.size() == 1
            ? trees.getTypeMirror(new TreePath(getCurrentPath(), values.get(0)))
            : null;
    return only != null && only.getKind() == TypeKind.ARRAY ? -1 : values.size();
  }

  private void checkXPath(XPathCall call) {
    call.unfitValues().forEach(value -> report(value, Message.BOUND_VALUES.with()));
    SetupClass owner = owner();
    Dialect dialect = owner != null ? owner.dialect() : helpersDialect();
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
                          || (owner != null && !bindsPrefixes())) {
                        report(place, finding);
                      }
                    }));
  }

  /** Whether the file calls {@code withNamespace}, so that a prefix may be bound at run time. */
  private boolean bindsPrefixes() {
    return Expressions.any(
        new TreePath(getCurrentPath().getCompilationUnit()),
        path ->
            path.getLeaf() instanceof MemberSelectTree member
                && member.getIdentifier().contentEquals("withNamespace"));
  }

  private @Nullable NodeOrigin originOf(@Nullable TreePath node, @Nullable SetupClass owner) {
    return owner == null ? null : new NodeTracker(expressions, owner).originOf(node);
  }

  private void check(
      ExecutableElement method, int index, TreePath argument, boolean nodesOnly, int values) {
    expressions
        .constants(argument)
        .forEach(
            (place, lpath) -> {
              SetupClass owner = owner();
              Dialect dialect = owner != null ? owner.dialect() : helpersDialect();
              List<Finding> findings = new ArrayList<>();
              checks.checkInBody(
                  lpath,
                  nodesOnly,
                  values,
                  dialect,
                  owner,
                  owner != null && checks.hasSchema(owner)
                      ? originOf(startOf(method, index), owner)
                      : null,
                  findings::add);
              findings.forEach(finding -> report(place, finding));
              if (findings.stream().allMatch(finding -> finding.level() == Message.Level.WARNING)) {
                checkUse(method, index, lpath, place, dialect);
              }
            });
  }

  private void checkNames(ExecutableElement method, int index, TreePath argument) {
    if (!(expressions.constant(argument) instanceof String name)) {
      return;
    }
    if (index == 0 && ConstantNames.namesSetup(method)) {
      checkSetupName(name, argument);
    }
    String problem = ConstantNames.problem(method, index, name);
    SetupClass owner =
        problem == null && index == 0 && checks.isStrict() && ConstantNames.namesAttribute(method)
            ? owner()
            : null;
    NodeOrigin origin = originOf(Expressions.receiverOf(getCurrentPath()), owner);
    if (problem != null) {
      report(argument, Message.BAD_NAME.with(name, problem));
    } else if (owner != null && origin != null) {
      checks.checkAttribute(
          origin,
          name,
          method.getSimpleName().contentEquals("chainAtt"),
          owner,
          finding -> report(argument, finding));
    }
  }

  /**
   * A name may be of a class that includes this one, so only one that is close to a known name
   * counts as misspelt. One with a {@code *} is completed by each element's tag.
   */
  private void checkSetupName(String name, TreePath argument) {
    SetupClass owner = owner();
    Set<String> known = new HashSet<>(Set.of("+", "-"));
    Stream.concat(Stream.ofNullable(owner), neighbours().stream())
        .forEach(setups -> known.addAll(setups.setupNames()));
    String suggestion =
        known.contains(name) || name.contains("*") || owner == null
            ? ""
            : Suggestions.didYouMean(name, owner.setupNames(), "");
    if (!suggestion.isEmpty() && !isAskedFor(name)) {
      report(argument, Message.UNKNOWN_SETUP.with(name, suggestion).asWarning());
    }
  }

  /**
   * Whether the class calls {@code hasSetup} with the name, and so knows that it may be missing.
   */
  private boolean isAskedFor(String name) {
    return Expressions.any(
        Expressions.topLevelClassOf(getCurrentPath()),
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
      ExecutableElement method, int index, String lpath, TreePath argument, Dialect dialect) {
    boolean isOfApi = Expressions.isOfApi(method);
    Query query = dialect.parse(lpath);
    if (isOfApi
        && !Expressions.isOfOut(method)
        && query.finalizer().kind() == Finalizer.Kind.COMMAND) {
      report(argument, Message.CANNOT_WRITE_HERE.at(lpath, query.finalizer().at()));
      return;
    }
    if (!checks.isStrict()) {
      return;
    }
    Consumer<Finding> findings = finding -> report(argument, finding);
    SetupClass owner = owner();
    TreePath node = startOf(method, index);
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
  private @Nullable TreePath startOf(ExecutableElement method, int index) {
    return !Expressions.isOfApi(method)
        ? null
        : index == 0
            ? Expressions.receiverOf(getCurrentPath())
            : Expressions.argument(getCurrentPath(), index - 1);
  }

  private static LookalikeCheck.Use useOf(ExecutableElement method) {
    return switch (Expressions.isOfApi(method) ? method.getSimpleName().toString() : "") {
      case "text", "first", "sorted" -> LookalikeCheck.Use.FIRST;
      case "has" -> LookalikeCheck.Use.EXISTS;
      case "count", "hasContent", "edit", "flushExcept" -> LookalikeCheck.Use.COUNT;
      default -> Expressions.isOfOut(method) ? LookalikeCheck.Use.WRITE : LookalikeCheck.Use.ALL;
    };
  }

  private void report(TreePath place, Finding found) {
    Finding finding = checks.settled(found);
    if (finding != null
        && declarations(place).stream().noneMatch(finding::isSuppressedAt)
        && reported.add(List.of(place.getLeaf(), finding))) {
      trees.printMessage(
          finding.kind(), finding.text(), place.getLeaf(), place.getCompilationUnit());
    }
  }

  /**
   * A class without a format of its own may be included by, or be a mode of, one that writes XML.
   */
  private boolean writesHtml() {
    SetupClass owner = owner();
    return owner != null
        && owner.settings().format() == Format.HTML
        && (owner.chain().stream().anyMatch(member -> member.settings().gives("format"))
            || neighbours().stream().noneMatch(other -> other.settings().format() == Format.XML));
  }

  private List<SetupClass> neighbours() {
    if (neighbours == null) {
      neighbours =
          reader.readAllIn(
              requireNonNull(
                  trees.getElement(new TreePath(getCurrentPath().getCompilationUnit()))));
    }
    return neighbours;
  }

  /** The nearest setup class around the call, or null. */
  private @Nullable SetupClass owner() {
    for (Element declaration : declarations()) {
      TypeElement setups =
          declaration instanceof TypeElement
              ? ClassReader.nearestSetupClass(declaration.asType())
              : null;
      if (setups != null) {
        return models.computeIfAbsent(setups, reader::read);
      }
    }
    return null;
  }

  /** A helper may be handed a node of any setup class in its package. */
  private Dialect helpersDialect() {
    return neighbours().stream().map(SetupClass::dialect).reduce(Dialect.PLAIN, Dialect::plus);
  }

  private List<Element> declarations() {
    return declarations(getCurrentPath());
  }

  private List<Element> declarations(TreePath place) {
    List<Element> around = new ArrayList<>();
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      Element element =
          tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree
              ? trees.getElement(path)
              : null;
      if (element != null) {
        around.add(element);
      }
    }
    return around;
  }
}
