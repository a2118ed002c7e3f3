package dev.xmlsetup.processor.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import javax.lang.model.element.ExecutableElement;

/** A setup or, if it {@code prepares}, a preparation. {@code site} is its name if it has one. */
public record SetupMethod(
    ExecutableElement element,
    String name,
    List<ParsedPath> paths,
    List<Argument> arguments,
    boolean prepares,
    Site site) {
  public String shown() {
    return element.getSimpleName() + "()";
  }

  /** The name and parameter types, by which a subclass's table refers to the method. */
  public String signature() {
    return element.getSimpleName()
        + element.getParameters().stream()
            .map(parameter -> TypeNames.of(parameter.asType()).replaceAll(".*\\.", ""))
            .collect(joining(", ", "(", ")"));
  }
}
