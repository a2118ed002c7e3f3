package dev.xmlsetup.processor.check;

import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.NodeOrigin;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.processor.schema.SchemaCheck;
import dev.xmlsetup.spi.Axis;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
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
    for (SetupMethod method : model.methods()) {
      arguments(method.arguments(), NodeOrigin.of(method), new HashSet<>(), reporter);
    }
  }

  /** For an lpath of which only the first match counts. */
  void check(String lpath, Query query, NodeOrigin from, Consumer<Finding> findings) {
    Finalizer finalizer = query.finalizer();
    if (query.steps().size() != 1
        || from.mayBeDocument()
        || !(finalizer.kind() == Finalizer.Kind.ALL || finalizer.givesAttribute())) {
      return;
    }
    Step step = query.steps().get(0);
    boolean isBare =
        step.axis() == Axis.DESCENDANT
            && lpath.matches("(?s)\\s*\\(?\\s*[^/*{!.\\s].*")
            && !lpath.strip().startsWith("descendant");
    if (isBare && (schema == null || schema.mayBeDeeperThanChild(step, from))) {
      String given = lpath.strip();
      String grouped =
          given.matches("[^(\\[]*\\|.*") ? given.replaceFirst("^[^\\[/]*", "($0)") : given;
      findings.accept(Message.BARE_NAME.at(lpath, step.at(), grouped, grouped));
    }
  }

  private void arguments(
      List<Argument> arguments, NodeOrigin from, Set<TypeElement> within, Reporter reporter) {
    for (Argument argument : arguments) {
      if (argument instanceof Argument.Selected selected) {
        ParsedPath path = selected.path();
        if (!selected.wanted().shape().isMany()) {
          check(path.text(), path.query(), from, finding -> reporter.report(path.site(), finding));
        }
        TypeElement type = selected.wanted().type();
        List<Argument> components = model.records().get(type);
        if (type != null && components != null && within.add(type)) {
          arguments(components, from.then(path.query()), within, reporter);
          within.remove(type);
        }
      }
    }
  }
}
