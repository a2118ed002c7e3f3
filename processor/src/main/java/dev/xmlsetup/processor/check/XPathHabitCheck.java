package dev.xmlsetup.processor.check;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.spi.Axis;
import java.util.List;

/** Warns of setups that mean less than someone who knows XPath would think. */
final class XPathHabitCheck {
  private XPathHabitCheck() {}

  static void check(ParsedPath path, Reporter reporter) {
    List<Step> steps = path.query().steps();
    if (!steps.isEmpty()
        && steps.get(0).axis() == Axis.CHILD
        && path.text().matches("(?s)\\s*((xml|tex)://)?\\s*\\*.*")) {
      reporter.report(path.site(), Message.ROOT_ONLY.at(path.text(), steps.get(0).at()));
    }

    boolean single = true;
    for (Step step : steps) {
      boolean oneParent =
          single && step.axis() != Axis.DESCENDANT && step.axis() != Axis.DESCENDANT_OR_SELF;
      if (!oneParent && step.tests().stream().anyMatch(XPathHabitCheck::isPosition)) {
        reporter.report(
            path.site(),
            Message.POSITION_IN_DOCUMENT.at(
                path.text(), new At(path.text().indexOf('[', step.at().offset()))));
        return;
      }
      single =
          oneParent
              && (step.equals(steps.get(0))
                  || step.tests().stream().anyMatch(Expr.Index.class::isInstance));
    }
  }

  private static boolean isPosition(Expr test) {
    return Analysis.any(
        test,
        expr ->
            expr instanceof Expr.Index
                || (expr instanceof Expr.Call call && call.function() == Builtin.POSITION));
  }
}
