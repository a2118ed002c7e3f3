package dev.xmlsetup.processor.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A method that is one switch over numbers, split into ranges when it grows large. */
final class SwitchWriter {
  private record Case(int key, CodeBlock line) {}

  private final List<Case> cases = new ArrayList<>();
  private final CodeBlock locals;

  SwitchWriter() {
    this(CodeBlock.of(""));
  }

  /** {@code locals} declares the variables that the cases use, before each switch. */
  SwitchWriter(CodeBlock locals) {
    this.locals = locals;
  }

  void add(int key, String label, CodeBlock action, String comment) {
    cases.add(
        new Case(
            key,
            CodeBlock.of(
                "case $L -> $L;$L\n",
                label,
                action,
                comment.isEmpty() ? "" : " // " + TableMembers.comment(comment))));
  }

  /** Adds nothing if there is no case, as the table's own method then does. */
  void addTo(
      TypeSpec.Builder table,
      MethodSpec signature,
      String selector,
      CodeBlock otherwise,
      TableMembers members) {
    if (cases.isEmpty()) {
      return;
    }
    cases.sort(Comparator.comparingInt(Case::key));
    List<List<Case>> chunks = MethodSplitter.split(cases, Case::line);
    MethodSpec.Builder whole = signature.toBuilder();
    boolean returns = !signature.returnType().equals(TypeName.VOID);
    for (int i = 0; i < chunks.size() && chunks.size() > 1; i++) {
      List<Case> chunk = chunks.get(i);
      MethodSpec part =
          MethodSplitter.part(signature, i + 1)
              .addCode(body(chunk, selector, otherwise, returns))
              .build();
      members.add(part);
      if (i == 0) {
        whole
            .addStatement("int key = $L", selector)
            .beginControlFlow("if (key <= $L)", chunk.get(chunk.size() - 1).key);
      } else {
        whole.nextControlFlow(
            i == chunks.size() - 1
                ? "else"
                : "else if (key <= " + chunk.get(chunk.size() - 1).key + ")");
      }
      whole.addStatement("$L$L", returns ? "return " : "", MethodSplitter.call(part));
    }
    table.addMethod(
        (chunks.size() > 1
                ? whole.endControlFlow()
                : whole.addCode(body(cases, selector, otherwise, returns)))
            .build());
  }

  private CodeBlock body(List<Case> cases, String selector, CodeBlock otherwise, boolean returns) {
    CodeBlock.Builder code =
        locals.toBuilder().add("$Lswitch ($L) {\n", returns ? "return " : "", selector).indent();
    cases.forEach(entry -> code.add(entry.line));
    return code.add("default -> $L;\n", otherwise).unindent().add(returns ? "};\n" : "}\n").build();
  }
}
