package dev.xmlsetup.processor.check;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Suggestions;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.internal.syntax.XPathParser;
import dev.xmlsetup.processor.model.NodeOrigin;
import dev.xmlsetup.processor.model.OutTypes;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.processor.schema.PossibleElements;
import dev.xmlsetup.processor.schema.SchemaCheck;
import dev.xmlsetup.processor.schema.SchemaFinder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Runs all checks on a class, and on the lpaths in its method bodies. */
public final class Checks {
  private final ProcessingEnvironment environment;
  private final Reporter reporter;
  private final SchemaFinder schemas;

  public Checks(ProcessingEnvironment environment, Reporter reporter) {
    this.environment = environment;
    this.reporter = reporter;
    this.schemas = new SchemaFinder(environment);
  }

  /** {@code compiled} names the classes whose renderers this compilation writes. */
  public void check(SetupClass model, Set<String> compiled) {
    checkRelatives(model, compiled);
    checkNames(model);
    for (SetupMethod method : model.methods()) {
      ExcludedAttributeCheck.check(method, reporter);
      for (ParsedPath path : method.paths()) {
        if (path.isLpath()) {
          XPathHabitCheck.check(path, reporter);
        }
      }
    }
    new ShadowedSetupCheck(reporter).check(model);
    new RecordCheck(model).checkClass(reporter);
    try {
      SchemaCheck schema = schemaCheck(model);
      if (schema != null) {
        schema.checkClass(reporter);
      }
      if (reporter.isStrict()) {
        new BareNameCheck(model, schema).checkClass(reporter);
        LookalikeCheck.checkClass(model, schema, reporter);
        AnyNamespaceCheck.checkClass(model, reporter);
      }
    } catch (SchemaFinder.Unreadable e) {
      reporter.report(
          model.site("schema"), Message.SCHEMA_UNREADABLE, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Checks a constant from the body of a setup class or, if that is null, of any other. {@code
   * values} is negative if their number is not known, and {@code origin} is null if the node is
   * not.
   */
  public void checkInBody(
      String lpath,
      boolean nodesOnly,
      int values,
      Dialect dialect,
      @Nullable SetupClass owner,
      @Nullable NodeOrigin origin,
      Consumer<Finding> findings) {
    try {
      Query query =
          dialect.parse(
              lpath,
              warning -> {
                if (owner != null || !warning.tag().equals("unbound-prefix")) {
                  findings.accept(Finding.of(warning, Message.Level.WARNING));
                }
              });
      if (values >= 0 && values != query.boundValues()) {
        throw query.wrongValues(lpath, values);
      }
      if (nodesOnly && !query.finalizer().givesNodes()) {
        throw query.finalizer().givesNoNodes(lpath);
      }
      if (owner != null) {
        checkCommand(lpath, query, owner, findings);
        new RecordCheck(owner).checkInBody(lpath, query, !nodesOnly, findings);
        SchemaCheck schema = readableSchemaCheck(owner);
        if (schema != null && origin != null) {
          schema.checkInBody(lpath, query, origin, findings);
        } else if (schema != null) {
          schema.checkInBody(lpath, query, findings);
        }
      }
    } catch (LpathException e) {
      // The node may bring functions that this class does not know.
      findings.accept(
          Finding.of(
              e,
              e.tag().startsWith("unknown-f")
                  ? Message.Level.ERROR_UNLESS_MEANT
                  : Message.Level.ERROR));
    }
  }

  /**
   * Checks a constant XPath in a body. {@code values} is null if their number is not known, and
   * {@code origin} if the node is not.
   */
  public void checkXPath(
      String xpath,
      @Nullable List<Type> values,
      boolean nodesNeeded,
      Dialect dialect,
      @Nullable SetupClass owner,
      @Nullable NodeOrigin origin,
      Consumer<Finding> findings) {
    try {
      Query query =
          new XPathParser(
                  xpath,
                  dialect,
                  requireNonNullElse(values, List.of()),
                  warning -> findings.accept(Finding.of(warning, Message.Level.WARNING)))
              .query();
      if (values != null && values.size() != query.boundValues()) {
        throw query.wrongValues(xpath, values.size());
      }
      if (nodesNeeded) {
        query.requireNodes(xpath);
      }
      if (owner != null) {
        new RecordCheck(owner).checkInBody(xpath, query, false, findings);
        SchemaCheck schema = readableSchemaCheck(owner);
        if (schema != null && origin != null) {
          schema.checkFrom(origin, xpath, query, findings);
        } else if (schema != null) {
          schema.checkInBody(xpath, query, findings);
        }
      }
    } catch (LpathException e) {
      // The node may bring functions and prefixes that this class does not know.
      findings.accept(
          Finding.of(
              e,
              Set.of("unknown-function", "unbound-prefix").contains(e.tag())
                  ? Message.Level.ERROR_UNLESS_MEANT
                  : Message.Level.ERROR));
    }
  }

  /** Warns of a sound lpath in a body that reads like an XPath of another meaning. */
  public void checkLookalike(
      String lpath,
      LookalikeCheck.Use use,
      Dialect dialect,
      @Nullable SetupClass owner,
      @Nullable NodeOrigin origin,
      Consumer<Finding> findings) {
    SchemaCheck schema = owner == null ? null : readableSchemaCheck(owner);
    new LookalikeCheck(lpath, dialect.parse(lpath), dialect, use)
        .check(
            schema == null ? PossibleElements.UNKNOWN : schema.possibleAt(origin),
            origin,
            findings);
  }

  /** The finding as it is to be shown, or null. */
  public @Nullable Finding settled(Finding finding) {
    return reporter.settled(finding);
  }

  public boolean isStrict() {
    return reporter.isStrict();
  }

  public boolean hasSchema(SetupClass model) {
    return readableSchemaCheck(model) != null;
  }

  /**
   * Checks a sound lpath once more, now that it is known where it starts. {@code takesOne} says
   * that only its first match counts.
   */
  public void checkFrom(
      NodeOrigin origin,
      String lpath,
      boolean takesOne,
      SetupClass owner,
      Consumer<Finding> findings) {
    Query query = owner.dialect().parse(lpath);
    SchemaCheck schema = readableSchemaCheck(owner);
    if (schema != null) {
      schema.checkFrom(origin, lpath, query, finding -> findings.accept(finding.ifStrict()));
    }
    if (takesOne) {
      new BareNameCheck(owner, schema).check(lpath, query, origin, findings);
    }
  }

  /** With {@code inherited}, an ancestor may have the attribute. */
  public void checkAttribute(
      NodeOrigin origin,
      String name,
      boolean inherited,
      SetupClass owner,
      Consumer<Finding> findings) {
    SchemaCheck schema = readableSchemaCheck(owner);
    if (schema != null) {
      schema.checkAttribute(
          origin, name, inherited, finding -> findings.accept(finding.ifStrict()));
    }
  }

  private @Nullable SchemaCheck schemaCheck(SetupClass model) throws SchemaFinder.Unreadable {
    return schemas.of(model).map(schema -> new SchemaCheck(schema, model)).orElse(null);
  }

  private @Nullable SchemaCheck readableSchemaCheck(SetupClass model) {
    try {
      return schemaCheck(model);
    } catch (SchemaFinder.Unreadable reportedWithTheClass) {
      return null;
    }
  }

  private void checkRelatives(SetupClass model, Set<String> compiled) {
    Format format = model.settings().format();
    for (SetupClass other : model.family().subList(1, model.family().size())) {
      Site site = model.site(model.chain().contains(other) ? "format" : "include");
      if (!compiled.contains(other.name())
          && environment.getElementUtils().getTypeElement(other.rendererName()) == null) {
        reporter.report(site, Message.NO_RENDERER, other.name(), other.rendererName());
      }
      if (!other.out().isAssignableFrom(OutTypes.of(format))) {
        reporter.report(
            site,
            Message.WRONG_OUT,
            other.name(),
            other.out().getSimpleName(),
            format,
            OutTypes.of(format).getSimpleName());
      }
    }
    for (SetupClass part : model.included()) {
      if (!part.isInstantiable()) {
        reporter.report(
            model.site("include"),
            Message.BAD_SETTING,
            part.name()
                + " cannot be made without arguments. Give it a plain constructor, or stack its renderer in a SetupList.");
      }
    }
  }

  private void checkNames(SetupClass model) {
    Map<String, SetupMethod> named = new HashMap<>();

    for (SetupMethod method : model.methods()) {
      SetupMethod other = method.name().isEmpty() ? null : named.putIfAbsent(method.name(), method);
      if (other != null) {
        reporter.report(
            method.site(), Message.DUPLICATE_NAME, other.shown(), method.shown(), method.name());
      }
    }
    for (ParsedPath path : model.paths()) {
      Finalizer finalizer = path.query().finalizer();
      if (finalizer.kind() == Finalizer.Kind.COMMAND) {
        checkCommand(
            path.text(), path.query(), model, finding -> reporter.report(path.site(), finding));
        reporter.report(path.site(), Message.FINALIZER_MISPLACED.at(path.text(), finalizer.at()));
      }
    }
  }

  private static void checkCommand(
      String lpath, Query query, SetupClass owner, Consumer<Finding> findings) {
    Finalizer finalizer = query.finalizer();
    for (Expr argument :
        finalizer.kind() == Finalizer.Kind.COMMAND ? finalizer.arguments() : List.<Expr>of()) {
      if (argument instanceof Expr.Text name
          && !Set.of("+", "-").contains(name.value())
          && !owner.setupNames().contains(name.value())) {
        At place =
            new At(
                Math.max(
                    0, lpath.indexOf(name.value(), lpath.indexOf('(', finalizer.at().offset()))));
        findings.accept(
            Message.UNKNOWN_SETUP.at(
                lpath,
                place,
                name.value(),
                Suggestions.didYouMean(
                    name.value(),
                    owner.setupNames(),
                    " Give one that name with @XmlSetup(name = ...).")));
      }
    }
  }
}
