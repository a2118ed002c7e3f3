package dev.xmlsetup.processor;

import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Accepts our options where there is no setup to compile, as in most tests. Without it, javac warns
 * there that no processor knows them.
 */
@AutoService(Processor.class)
public final class OptionsProcessor extends AbstractProcessor {
  /** For the compiler. */
  public OptionsProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    boolean noneGiven =
        Collections.disjoint(processingEnv.getOptions().keySet(), getSupportedOptions());
    return noneGiven ? Set.of() : Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return XmlSetupProcessor.OPTIONS;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
