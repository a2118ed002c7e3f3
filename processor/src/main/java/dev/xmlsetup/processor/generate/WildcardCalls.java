package dev.xmlsetup.processor.generate;

import com.palantir.javapoet.CodeBlock;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Step;
import java.util.Collection;
import java.util.List;

/** The calls in which a table tells the runtime what its setups for any name can select at most. */
final class WildcardCalls {
  static final List<CodeBlock> ANY = List.of(CodeBlock.of("matchesAnyName()"));

  private WildcardCalls() {}

  /** For a path's last step. The URI of an inherited prefix is not known until the style runs. */
  static List<CodeBlock> of(Step last, Collection<String> inheritedPrefixes) {
    if (!last.allTests().isEmpty()
        && firstConjunct(last.allTests().get(0)) instanceof Expr.Attribute needed) {
      return List.of(CodeBlock.of("matchesAnyNameWith($S)", needed.name().toString()));
    }
    NameTest test = last.names();
    boolean isInKnownNamespaces =
        !test.negated()
            && !test.names().isEmpty()
            && test.names().stream()
                .allMatch(
                    name ->
                        name.uri() != null
                            && name.prefix() != null
                            && !inheritedPrefixes.contains(name.prefix()));
    return isInKnownNamespaces
        ? test.names().stream()
            .map(name -> CodeBlock.of("matchesAnyNameIn($S)", name.uri()))
            .toList()
        : ANY;
  }

  private static Expr firstConjunct(Expr test) {
    return test instanceof Expr.Binary binary && binary.operator() == Expr.Operator.AND
        ? firstConjunct(binary.left())
        : test;
  }
}
