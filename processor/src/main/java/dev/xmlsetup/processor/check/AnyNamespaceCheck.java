package dev.xmlsetup.processor.check;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.spi.Axis;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Warns where one class selects both {@code title} and {@code media:title} by lpath. The first also
 * finds the second, though the class plainly takes them for different things.
 */
public final class AnyNamespaceCheck {
  /** By their local part. */
  private final Map<String, Name> prefixed = new HashMap<>();

  static void checkClass(SetupClass model, Reporter reporter) {
    AnyNamespaceCheck check = new AnyNamespaceCheck();
    check.note(model);
    for (ParsedPath path : model.selects()) {
      check.check(path.text(), path.query(), finding -> reporter.report(path.site(), finding));
    }
  }

  /** Notes the names with a prefix in a class's annotations. */
  public void note(SetupClass model) {
    model.paths().forEach(path -> note(path.query()));
  }

  public void note(Query query) {
    for (Step step : query.xpath() instanceof Expr.Path path ? path.steps() : query.steps()) {
      for (Name name :
          step.names().negated() || step.axis() == Axis.ATTRIBUTE
              ? List.<Name>of()
              : step.names().names()) {
        if (name.prefix() != null && name.local() != null) {
          prefixed.putIfAbsent(name.local(), name);
        }
      }
    }
  }

  /** To be called once all names are noted. */
  public void check(String lpath, Query query, Consumer<Finding> findings) {
    for (Step step : query.steps()) {
      boolean tellsThemApart =
          step.names().negated()
              || Analysis.anyTest(
                  List.of(step),
                  test ->
                      test instanceof Expr.Call call
                          && (call.function() == Builtin.NAMESPACE
                              || call.function() == Builtin.NAME));
      for (Name name : tellsThemApart ? List.<Name>of() : step.names().names()) {
        Name other = prefixed.get(name.local());
        if (other != null
            && name.prefix() == null
            && !lpath.startsWith("*", name.at().offset())
            && !step.names().names().contains(other)) {
          findings.accept(Message.ANY_NAMESPACE.at(lpath, name.at(), name, other, name));
        }
      }
    }
  }
}
