package dev.xmlsetup.processor.read;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.annotations.XmlRecord;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.ClassSettings;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads an {@code @XmlRecord}. Its model is that of a class with one setup, the constructor, so
 * every check of setups holds for it too.
 */
public final class XmlRecordReader {
  private final Reporter reporter;

  public XmlRecordReader(Reporter reporter) {
    this.reporter = reporter;
  }

  /** Null if the type cannot be one. */
  public @Nullable SetupClass read(TypeElement type) {
    AnnotationValues given = requireNonNull(AnnotationValues.of(type, XmlRecord.class));
    String inPackage = TypeNames.packageOf(type);
    if (type.getKind() != ElementKind.RECORD
        || !type.getTypeParameters().isEmpty()
        || !TypeNames.isVisible(type, inPackage)) {
      reporter.report(
          Site.of(type),
          Message.BAD_CLASS,
          "@XmlRecord belongs on a Java record that is neither private nor generic.");
      return null;
    }
    ClassSettings settings = new SettingsReader(reporter).ofRecord(given);
    if (settings.record().isEmpty()) {
      return null;
    }
    Dialect dialect =
        new Dialect(settings.namespaces(), settings.xpathNamespace(), Map.of(), Map.of());
    ValueReader values = new ValueReader(reporter, inPackage, dialect);
    ParsedPath names = values.parse(settings.record(), given.site("value"));
    values.readRecord(type);
    List<Argument> components = requireNonNull(values.records.get(type));
    if (values.records.values().stream()
        .flatMap(List::stream)
        .anyMatch(Argument.Parameter.class::isInstance)) {
      reporter.report(
          Site.of(type),
          Message.BAD_PARAMETER,
          "A reader has no parameters, so @Param would give nothing. Remove that component.");
    }
    SetupMethod constructor =
        new SetupMethod(
            ElementFilter.constructorsIn(type.getEnclosedElements()).get(0),
            "",
            names == null ? List.of() : List.of(names),
            components,
            false,
            given.site("value"));
    return new SetupClass(
        type, settings, null, List.of(), List.of(constructor), List.of(), values.records, dialect);
  }
}
