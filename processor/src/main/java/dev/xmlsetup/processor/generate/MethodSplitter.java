package dev.xmlsetup.processor.generate;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * Splits generated code into methods that the JIT still compiles, which it does up to 8,000 bytes.
 */
final class MethodSplitter {
  /** Each byte of our bytecode takes at least one and a half characters of source. */
  private static final int MOST_CHARACTERS = 6000;

  private MethodSplitter() {}

  static <T> List<List<T>> split(List<T> items, Function<T, CodeBlock> code) {
    List<List<T>> chunks = new ArrayList<>();
    for (int done = 0; done < items.size(); done += chunks.get(chunks.size() - 1).size()) {
      chunks.add(first(items.subList(done, items.size()), code));
    }
    return chunks;
  }

  /** As many of the items as one method takes, and at least one. */
  static <T> List<T> first(List<T> items, Function<T, CodeBlock> code) {
    int count = 1;
    int used = code.apply(items.get(0)).toString().length();
    while (count < items.size()
        && (used += code.apply(items.get(count)).toString().length()) <= MOST_CHARACTERS) {
      count++;
    }
    return items.subList(0, count);
  }

  /** A private method with the parameters, result and exceptions of another. */
  static MethodSpec.Builder part(MethodSpec whole, int number) {
    return MethodSpec.methodBuilder(whole.name() + "Part" + number)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addParameters(whole.parameters())
        .returns(whole.returnType())
        .addExceptions(whole.exceptions());
  }

  static CodeBlock call(MethodSpec method) {
    return CodeBlock.of(
        "$N($L)",
        method,
        method.parameters().stream().map(ParameterSpec::name).collect(joining(", ")));
  }
}
