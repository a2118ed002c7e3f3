package dev.xmlsetup.processor.check;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.ParameterType;
import dev.xmlsetup.processor.model.Scalar;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.processor.schema.Assumption;
import dev.xmlsetup.spi.Axis;

/** Finds a parameter that needs an attribute which its setup's own path rules out. */
final class ExcludedAttributeCheck {
  private ExcludedAttributeCheck() {}

  static void check(SetupMethod setup, Reporter reporter) {
    for (Argument argument : setup.arguments()) {
      if (argument instanceof Argument.Attribute attribute) {
        check(setup, attribute.name(), attribute.wanted(), attribute.site(), reporter);
      } else if (argument instanceof Argument.Selected selected
          && selected.path().query().xpath() instanceof Expr.Path path
          && path.from() == null
          && path.steps().size() == 1
          && path.steps().get(0).axis() == Axis.ATTRIBUTE) {
        path.steps()
            .get(0)
            .names()
            .names()
            .forEach(
                name ->
                    check(
                        setup,
                        name.prefix() == null
                            ? new Name(null, null, name.local(), name.at())
                            : name,
                        selected.wanted(),
                        selected.path().site(),
                        reporter));
      }
    }
  }

  private static void check(
      SetupMethod setup, Name name, ParameterType wanted, Site site, Reporter reporter) {
    boolean needsValue =
        !wanted.mayBeAbsent() && !wanted.shape().isMany() && wanted.scalar() != Scalar.STRING;
    if (needsValue
        && !setup.paths().isEmpty()
        && setup.paths().stream()
            .allMatch(path -> Assumption.excludes(path.query().steps(), name))) {
      reporter.report(site, Message.ALWAYS_ABSENT, "@" + name, wanted.shown(true));
    }
  }
}
