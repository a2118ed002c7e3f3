package dev.xmlsetup.processor.check;

import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.NodeOrigin;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.processor.schema.SchemaCheck;
import dev.xmlsetup.spi.Axis;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Flags one value that is taken from a bare name, which means the first descendant and is mostly
 * meant as the child.
 */
final class BareNameCheck {
  private final SetupClass model;
  private final @Nullable SchemaCheck schema;

  BareNameCheck(SetupClass model, @Nullable SchemaCheck schema) {
    this.model = model;
    this.schema = schema;
  }

  void checkClass(Reporter reporter) {
    model.forEachSelect(
        (selected, from) -> {
          ParsedPath path = selected.path();
          if (!selected.wanted().shape().isMany()) {
            check(
                path.text(), path.query(), from, finding -> reporter.report(path.site(), finding));
          }
        });
  }

  /** Whether the lpath is one bare name, with its tests and perhaps an attribute. */
  static boolean appliesTo(String lpath, Query query) {
    return query.steps().size() == 1
        && (query.finalizer().kind() == Finalizer.Kind.ALL || query.finalizer().givesAttribute())
        && query.steps().get(0).axis() == Axis.DESCENDANT
        && lpath.matches("(?s)\\s*\\(?\\s*[^/*{!.\\s].*")
        && !lpath.strip().startsWith("descendant");
  }

  /** For an lpath of which only the first match counts. */
  void check(String lpath, Query query, NodeOrigin from, Consumer<Finding> findings) {

    if (!appliesTo(lpath, query) || from.mayBeDocument()) {
      return;
    }
    Step step = query.steps().get(0);
    if (schema == null || schema.possibleAt(from).mayBeDeeperThanChild(step)) {
      String given = lpath.strip();
      String grouped =
          given.matches("[^(\\[]*\\|.*") ? given.replaceFirst("^[^\\[/]*", "($0)") : given;
      findings.accept(Message.BARE_NAME.at(lpath, step.at(), grouped, grouped));
    }
  }
}
