package dev.xmlsetup.processor;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import dev.xmlsetup.annotations.XmlRecord;
import dev.xmlsetup.processor.check.Checks;
import dev.xmlsetup.processor.check.StrayParameterCheck;
import dev.xmlsetup.processor.generate.RecordReaderGenerator;
import dev.xmlsetup.processor.generate.RendererGenerator;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.processor.read.ClassReader;
import dev.xmlsetup.processor.read.XmlRecordReader;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.RecordSuppressions;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.processor.schema.SchemaFinder;
import dev.xmlsetup.processor.source.Sources;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code XRenderer} for each class {@code X} of setups, and {@code XReader} for each
 * {@code @XmlRecord}.
 */
@AutoService(Processor.class)
public final class XmlSetupProcessor extends AbstractProcessor {
  static final Set<String> OPTIONS =
      Set.of(SchemaFinder.FOLDERS_OPTION, SchemaFinder.DEFAULT_OPTION, Reporter.STRICT_OPTION);

  /** Classes are kept by name, as elements do not outlive their round. */
  private final Set<String> waiting = new LinkedHashSet<>();

  private final Set<String> compiled = new LinkedHashSet<>();
  private @Nullable Stages stages;

  private record Stages(
      Reporter reporter, Checks checks, Sources sources, RecordSuppressions records) {}

  /** For the compiler. */
  public XmlSetupProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.xmlsetup.annotations.*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return OPTIONS;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    RecordSuppressions records = new RecordSuppressions(environment);
    Reporter reporter =
        new Reporter(
            environment.getMessager(),
            Boolean.parseBoolean(environment.getOptions().get(Reporter.STRICT_OPTION)),
            records);
    Checks checks = new Checks(environment, reporter);
    stages = new Stages(reporter, checks, Sources.of(environment, checks), records);
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // unclaimed, they fail a build with -Xlint:all -Werror
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Stages stages = requireNonNull(this.stages);
    for (TypeElement type : ClassReader.setupClasses(round)) {
      waiting.add(type.getQualifiedName().toString());
      compiled.add(type.getQualifiedName().toString());
    }
    for (TypeElement type :
        ElementFilter.typesIn(round.getElementsAnnotatedWith(XmlRecord.class))) {
      waiting.add(type.getQualifiedName().toString());
    }
    stages.records.keep(round.getRootElements());
    StrayParameterCheck.check(round, stages.reporter);
    for (TypeElement type : types(waiting)) {
      if (round.processingOver() || ClassReader.isResolved(type)) {
        waiting.remove(type.getQualifiedName().toString());
        if (type.getAnnotation(XmlRecord.class) != null) {
          processRecord(type, stages, round.processingOver());
        }
        if (ClassReader.isSetupClass(type)) {
          process(type, stages, round.processingOver());
        }
      }
    }
    if (round.processingOver() && stages.reporter.errors() > 0) {
      stages.sources.checkBodiesNow(types(compiled));
    }
    return true;
  }

  private void process(TypeElement type, Stages stages, boolean tooLate) {
    int errorsBefore = stages.reporter.errors();
    SetupClass model = new ClassReader(stages.reporter).read(type);
    stages.checks.check(model, compiled);
    if (stages.reporter.errors() > errorsBefore || tooLate) {
      return;
    }
    try {
      new RendererGenerator(model, processingEnv).write(stages.sources.lines(model));
    } catch (IOException e) {
      stages.reporter.report(
          Site.of(type),
          Message.CANNOT_WRITE,
          model.rendererName(),
          String.valueOf(e.getMessage()));
    }
  }

  private void processRecord(TypeElement type, Stages stages, boolean tooLate) {
    int errorsBefore = stages.reporter.errors();
    SetupClass model = new XmlRecordReader(stages.reporter).read(type);
    if (model == null) {
      return;
    }
    stages.checks.check(model, compiled);
    try {
      if (stages.reporter.errors() == errorsBefore && !tooLate) {
        new RecordReaderGenerator(model, processingEnv).write();
      }
    } catch (IOException e) {
      stages.reporter.report(
          Site.of(type),
          Message.CANNOT_WRITE,
          TypeNames.generated(type, "Reader"),
          String.valueOf(e.getMessage()));
    }
  }

  private List<TypeElement> types(Set<String> names) {
    return names.stream()
        .map(processingEnv.getElementUtils()::getTypeElement)
        .filter(Objects::nonNull)
        .toList();
  }
}
