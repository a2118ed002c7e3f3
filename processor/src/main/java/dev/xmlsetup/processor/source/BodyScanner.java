package dev.xmlsetup.processor.source;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.processor.check.Checks;
import dev.xmlsetup.processor.read.ClassReader;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Has the bodies of a class checked: the constant paths and names in them, and what they write. It
 * also meets the setups that only a body shows.
 */
final class BodyScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Trees trees;
  private final Expressions expressions;
  private final Insight insight;
  private final Surroundings surroundings;
  private final ArgumentCheck arguments;

  /** For one top-level class. */
  BodyScanner(TreePath type, Trees trees, ClassReader reader, Checks checks) {
    this.trees = trees;
    this.expressions = new Expressions(trees);
    this.insight = Insight.into(type, expressions);
    this.surroundings = new Surroundings(type.getCompilationUnit(), trees, reader, checks);
    this.arguments = new ArgumentCheck(trees, expressions, checks, surroundings);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    arguments.check(
        getCurrentPath(),
        trees.getElement(new TreePath(getCurrentPath(), call.getMethodSelect())),
        call.getArguments());
    return super.visitMethodInvocation(call, null);
  }

  /** Checks a top-level class. */
  void check(TreePath type) {
    scan(type, null);
    arguments.finish();
  }

  /** No processor is shown the classes within a method, so their setups would never run. */
  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement element
        && ClassReader.isAnnotated(element)
        && surroundings.declarations(getCurrentPath()).stream()
            .anyMatch(BodyScanner::isLocalClass)) {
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
        SelfApplication.check(body, expressions, surroundings.owner(body), surroundings::report);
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
        surroundings.writesHtml(body),
        (place, finding) -> plain.add(List.of(place.getLeaf(), finding)));
    WritingFlow.check(
        body,
        isSetup,
        insight,
        surroundings.writesHtml(body),
        (place, finding) ->
            surroundings.report(
                place, finding.asWarningIf(!plain.contains(List.of(place.getLeaf(), finding)))));
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void unused) {
    arguments.check(getCurrentPath(), trees.getElement(getCurrentPath()), call.getArguments());
    return super.visitNewClass(call, null);
  }
}
