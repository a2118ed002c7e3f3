package dev.xmlsetup.processor.model;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.internal.syntax.Signature;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** A method that lpaths can call. {@code result} is null if it gives nodes. */
public record UserFunction(
    ExecutableElement element,
    String name,
    boolean isFinalizer,
    boolean takesNodes,
    List<Scalar> parameters,
    @Nullable Scalar result) {
  public char resultLetter() {
    return result == null ? 'L' : result.letter();
  }

  public String parameterLetters() {
    return parameters.stream().map(type -> String.valueOf(type.letter())).collect(joining());
  }

  public Signature signature() {
    return Signature.of(name, Signature.typeOf(resultLetter()), parameterLetters());
  }
}
