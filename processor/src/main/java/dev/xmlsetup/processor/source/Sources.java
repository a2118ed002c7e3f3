package dev.xmlsetup.processor.source;

import dev.xmlsetup.processor.check.Checks;
import dev.xmlsetup.processor.model.SetupClass;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * Access to source code. Under a compiler without {@code com.sun.source} it does nothing, and a
 * wrong lpath in a body fails at its first use.
 */
public interface Sources {
  /** The source file's name and then the line of each setup; nothing if they are not known. */
  default List<String> lines(SetupClass model) {
    return List.of();
  }

  /**
   * Checks bodies at once. After an error javac never gets to the stage at which they are otherwise
   * checked.
   */
  default void checkBodiesNow(List<TypeElement> types) {}

  static Sources of(ProcessingEnvironment environment, Checks checks) {
    try {
      return JavacSources.install(environment, checks);
    } catch (IllegalArgumentException | LinkageError anotherCompiler) {
      return new Sources() {};
    }
  }
}
