package dev.xmlsetup.processor.source;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * Follows what one method starts and ends, through its branches and loops. A render has only one
 * {@code Out}, so every expression of that type is the same one. Where a branch might be one that
 * the program never takes, this loses track and says nothing.
 */
final class WritingFlow extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private static final Set<String> BALANCE =
      Set.of(Message.UNENDED.tag(), Message.END_WITHOUT_START.tag());

  private final Expressions expressions;
  private final Insight insight;
  private final Effects effects;
  private final boolean writesHtml;
  private final BiConsumer<TreePath, Finding> findings;
  private final OutCalls calls;

  private Branches branches;
  private Branches breaks = Branches.NONE;
  private Branches continues = Branches.NONE;
  private Branches returns = Branches.NONE;

  /** Whether anything may have been ended that this code did not start, or started unseen. */
  private boolean lostTrack;

  /** Whether code that starts or ends may now run at any call. */
  private boolean escaped;

  private WritingFlow(
      Insight insight, boolean writesHtml, BiConsumer<TreePath, Finding> findings, Branches entry) {
    this.insight = insight;
    this.expressions = insight.expressions();
    this.effects = new Effects(expressions);
    this.writesHtml = writesHtml;
    this.findings = findings;
    this.calls =
        new OutCalls(
            expressions,
            writesHtml,
            (place, finding) -> {
              if (!escaped) {
                findings.accept(place, finding);
              }
            });
    this.branches = entry;
  }

  /** Only a setup must end what it starts; a helper may leave that to its caller. */
  static void check(
      TreePath body,
      boolean isSetup,
      Insight insight,
      boolean writesHtml,
      BiConsumer<TreePath, Finding> findings) {
    WritingFlow flow =
        new WritingFlow(
            insight,
            writesHtml,
            findings,
            Branches.of(isSetup ? OpenElements.OF_SETUP : OpenElements.UNKNOWN));
    flow.scan(body, null);
    flow.branches.all().forEach(open -> flow.calls.leave(open, null));
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    super.visitMethodInvocation(call, null);
    TreePath path = getCurrentPath();
    ExecutableElement method = expressions.callee(path);
    if (method != null && Expressions.isOfOut(method)) {
      lostTrack |=
          method.getSimpleName().contentEquals("end")
              && branches.all().stream().anyMatch(open -> open.depth() == 0);
      branches = branches.map(open -> calls.apply(path, method, open));
    } else if (method == null) {
      loseTrack();
    } else if (Helpers.mayWrite(method, path, expressions)) {
      callHelper(insight.privateBodyOf(method));
    } else if (insight.alwaysThrows(method)) {
      branches = Branches.NONE;
    } else if (insight.mayBeForThrowing(method, path)) {
      loseTrack();
    }
    return null;
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree creation, @Nullable Void unused) {
    if (expressions.mentionsOut(getCurrentPath())) {
      escape();
    }
    return null;
  }

  /** Its methods are checked on their own. */
  @Override
  public @Nullable Void visitClass(ClassTree local, @Nullable Void unused) {
    if (expressions.mentionsOut(getCurrentPath())) {
      escape();
    }
    return null;
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
    if (expressions.trees().getElement(getCurrentPath()) instanceof ExecutableElement method
        && !effects.writesApart(getCurrentPath())
        && effects.startsOrEnds(method, null)) {
      escape();
    }
    return super.visitMemberReference(reference, null);
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, @Nullable Void unused) {
    TreePath body = new TreePath(getCurrentPath(), lambda.getBody());
    if (effects.writesApart(getCurrentPath())) {
      check(body, true, insight, writesHtml, findings);
      return null;
    }
    WritingFlow inner = apart(body, findings);
    if (inner.lostTrack || inner.ends().stream().anyMatch(open -> open.depth() > 0)) {
      escape();
    }
    return null;
  }

  @Override
  public @Nullable Void visitReturn(ReturnTree statement, @Nullable Void unused) {
    super.visitReturn(statement, null);
    branches.all().forEach(open -> calls.leave(open, getCurrentPath()));
    returns = jump(returns);
    return null;
  }

  @Override
  public @Nullable Void visitThrow(ThrowTree statement, @Nullable Void unused) {
    branches = Branches.NONE;
    return null;
  }

  @Override
  public @Nullable Void visitBreak(BreakTree statement, @Nullable Void unused) {
    breaks = jump(breaks);
    return null;
  }

  @Override
  public @Nullable Void visitContinue(ContinueTree statement, @Nullable Void unused) {
    continues = jump(continues);
    return null;
  }

  @Override
  public @Nullable Void visitLabeledStatement(
      LabeledStatementTree statement, @Nullable Void unused) {
    return skip();
  }

  @Override
  public @Nullable Void visitSwitchExpression(SwitchExpressionTree choice, @Nullable Void unused) {
    return skip();
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree operation, @Nullable Void unused) {
    return operation.getKind() == Tree.Kind.CONDITIONAL_AND
            || operation.getKind() == Tree.Kind.CONDITIONAL_OR
        ? branch(operation.getLeftOperand(), operation.getRightOperand(), null)
        : super.visitBinary(operation, null);
  }

  @Override
  public @Nullable Void visitConditionalExpression(
      ConditionalExpressionTree choice, @Nullable Void unused) {
    return branch(choice.getCondition(), choice.getTrueExpression(), choice.getFalseExpression());
  }

  @Override
  public @Nullable Void visitIf(IfTree choice, @Nullable Void unused) {
    return branch(choice.getCondition(), choice.getThenStatement(), choice.getElseStatement());
  }

  @Override
  public @Nullable Void visitSwitch(SwitchTree choice, @Nullable Void unused) {
    scan(choice.getExpression(), null);
    Branches entry = beforeDecision();
    Branches outerBreaks = breaks;
    breaks = Branches.NONE;
    branches = Branches.NONE;
    for (CaseTree option : choice.getCases()) {
      branches = join(branches, entry);
      scan(option, null);
      if (option.getCaseKind() == CaseTree.CaseKind.RULE) {
        breaks = jump(breaks);
      }
    }
    branches = join(branches, breaks);
    breaks = outerBreaks;
    if (choice.getCases().stream().noneMatch(option -> option.getExpressions().isEmpty())) {
      orPerhaps(entry);
    }
    return null;
  }

  @Override
  public @Nullable Void visitTry(TryTree attempt, @Nullable Void unused) {
    boolean endsFinally =
        attempt.getFinallyBlock() != null
            && effects.isStructural(new TreePath(getCurrentPath(), attempt.getFinallyBlock()));
    boolean startsOrEnds =
        Expressions.any(new TreePath(getCurrentPath(), attempt.getBlock()), effects::startsOrEnds);
    if (endsFinally) {
      loseTrack();
    }
    Branches entry = branches;
    scan(attempt.getResources(), null);
    scan(attempt.getBlock(), null);
    Branches after = branches;
    for (CatchTree handler : attempt.getCatches()) {
      branches = entry;
      if (startsOrEnds) {
        loseTrack();
      }
      scan(handler, null);
      after = join(after, branches);
    }
    branches = after;
    return scan(attempt.getFinallyBlock(), null);
  }

  @Override
  public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree loop, @Nullable Void unused) {
    return loop(loop.getExpression(), loop.getStatement());
  }

  @Override
  public @Nullable Void visitWhileLoop(WhileLoopTree loop, @Nullable Void unused) {
    return loop(loop.getCondition(), loop.getStatement());
  }

  @Override
  public @Nullable Void visitDoWhileLoop(DoWhileLoopTree loop, @Nullable Void unused) {
    return loop(loop.getCondition(), loop.getStatement());
  }

  @Override
  public @Nullable Void visitForLoop(ForLoopTree loop, @Nullable Void unused) {
    scan(loop.getInitializer(), null);
    boolean updateWrites =
        loop.getUpdate().stream()
            .anyMatch(update -> expressions.mentionsOut(new TreePath(getCurrentPath(), update)));
    return updateWrites ? skip() : loop(loop.getCondition(), loop.getStatement());
  }

  private @Nullable Void branch(Tree condition, Tree yes, @Nullable Tree no) {
    scan(condition, null);
    Boolean always = insight.truthOf(new TreePath(getCurrentPath(), condition));
    if (always != null) {
      return scan(always ? yes : no, null);
    }
    Branches entry = beforeDecision();
    scan(yes, null);
    Branches afterYes = branches;
    if (no == null
        && getCurrentPath().getParentPath().getLeaf() instanceof IfTree outer
        && getCurrentPath().getLeaf().equals(outer.getElseStatement())) {
      orPerhaps(entry);
      return null;
    }
    branches = entry;
    scan(no, null);
    branches = join(branches, afterYes);
    return null;
  }

  private @Nullable Void loop(@Nullable Tree head, Tree body) {
    boolean isEndless =
        head == null || Boolean.TRUE.equals(insight.truthOf(new TreePath(getCurrentPath(), head)));
    if (head != null && expressions.mentionsOut(new TreePath(getCurrentPath(), head))) {
      return skip();
    }
    beforeDecision();
    // A round may end what an earlier one has started, which the first round alone would not show.
    WritingFlow trial = apart(new TreePath(getCurrentPath(), body), (place, finding) -> {});
    if (trial.lostTrack) {
      loseTrack();
    }
    Branches entry = branches;
    Branches outerBreaks = breaks;
    Branches outerContinues = continues;
    breaks = continues = Branches.NONE;
    boolean grows =
        Stream.concat(trial.branches.all().stream(), trial.continues.all().stream())
            .anyMatch(open -> open.depth() > 0);
    scan(body, null);
    Branches rounds = isEndless ? breaks : join(join(branches, continues), breaks);
    branches = grows ? rounds.map(OpenElements::orMore) : isEndless ? rounds : join(rounds, entry);
    breaks = outerBreaks;
    continues = outerContinues;
    return null;
  }

  /**
   * A helper that ends just what it starts leaves the same elements open. Its own helpers are not
   * followed.
   */
  private void callHelper(@Nullable TreePath body) {
    WritingFlow helper =
        new WritingFlow(
            insight.plain(),
            writesHtml,
            (place, finding) -> {},
            Branches.of(OpenElements.OF_SETUP));
    if (body != null) {
      helper.scan(body, null);
    }
    if (body == null
        || helper.lostTrack
        || helper.ends().isEmpty()
        || helper.ends().stream().anyMatch(open -> open.depth() > 0)) {
      loseTrack();
    } else {
      branches = branches.map(OpenElements::withoutTag);
    }
  }

  /** Cases without an else or default may still cover every value that occurs. */
  private void orPerhaps(Branches untouched) {
    Branches both = join(branches, untouched);
    boolean differs = branches.all().isEmpty() || both.all().size() > branches.all().size();
    branches = both;
    if (differs && effects.isStructural(getCurrentPath())) {
      loseTrack();
    }
  }

  /** A second condition that starts or ends elements may be correlated with the first. */
  private Branches beforeDecision() {
    if (branches.isSplit() && effects.isStructural(getCurrentPath())) {
      loseTrack();
    }
    if (branches.isSplit()) {
      branches = branches.map(OpenElements::withoutTag);
    }
    return branches;
  }

  /** Follows some code by itself, counting only what that starts and ends. */
  private WritingFlow apart(TreePath code, BiConsumer<TreePath, Finding> itsFindings) {
    WritingFlow flow =
        new WritingFlow(
            insight,
            writesHtml,
            (place, finding) -> {
              if (!BALANCE.contains(finding.tag())) {
                itsFindings.accept(place, finding);
              }
            },
            Branches.of(OpenElements.OF_SETUP));
    flow.scan(code, null);
    return flow;
  }

  private List<OpenElements> ends() {
    return Stream.concat(branches.all().stream(), returns.all().stream()).toList();
  }

  private Branches jump(Branches target) {
    Branches joined = join(target, branches);
    branches = Branches.NONE;
    return joined;
  }

  private Branches join(Branches some, Branches others) {
    lostTrack |= some.losesTrackWith(others);
    return some.or(others);
  }

  private @Nullable Void skip() {
    if (expressions.mentionsOut(getCurrentPath())
        || Expressions.any(
            getCurrentPath(),
            path -> effects.startsOrEnds(path) || path.getLeaf() instanceof ReturnTree)) {
      loseTrack();
    }
    return null;
  }

  private void loseTrack() {
    lostTrack = true;
    branches = branches.all().isEmpty() ? branches : Branches.UNKNOWN;
  }

  private void escape() {
    loseTrack();
    escaped = true;
  }
}
