package dev.xmlsetup.processor.generate;

import com.palantir.javapoet.CodeBlock;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java expression that knows its outermost operator, so that it gets parentheses only where a
 * reader wants them.
 */
record Code(CodeBlock block, Form form, @Nullable CodeBlock opposite) {
  Code(CodeBlock block, Form form) {
    this(block, form, null);
  }

  static Code equality(String left, String right) {
    return new Code(
        CodeBlock.of("$L == $L", left, right),
        Form.COMPARISON,
        CodeBlock.of("$L != $L", left, right));
  }

  static final Code TRUE = atom("true");
  static final Code FALSE = atom("false");

  /** {@code DOUBLE} is an atom that is known to be a double. */
  enum Form {
    ATOM,
    DOUBLE,
    ARITHMETIC,
    COMPARISON,
    AND,
    OR
  }

  static Code atom(String format, Object... arguments) {
    return of(Form.ATOM, format, arguments);
  }

  static Code comparison(String format, Object... arguments) {
    return of(Form.COMPARISON, format, arguments);
  }

  static Code of(Form form, String format, Object... arguments) {
    return new Code(
        CodeBlock.of(
            format,
            Arrays.stream(arguments)
                .map(argument -> argument instanceof Code code ? code.block : argument)
                .toArray()),
        form);
  }

  static Code all(List<Code> parts) {
    return join(parts, Form.AND, "$W&& ", TRUE);
  }

  static Code any(List<Code> parts) {
    return parts.contains(TRUE) ? TRUE : join(parts, Form.OR, "$W|| ", FALSE);
  }

  Code and(Code other) {
    return all(List.of(this, other));
  }

  Code not() {
    if (opposite != null) {
      return new Code(/* block= */ opposite, form, /* opposite= */ block);
    }
    return equals(TRUE) ? FALSE : equals(FALSE) ? TRUE : atom("!$L", enclosed());
  }

  CodeBlock enclosed() {
    return form == Form.ATOM || form == Form.DOUBLE ? block : CodeBlock.of("($L)", block);
  }

  private static Code join(List<Code> parts, Form form, String operator, Code neutral) {
    List<Code> needed = parts.stream().filter(part -> !part.equals(neutral)).toList();
    if (needed.size() <= 1) {
      return needed.isEmpty() ? neutral : needed.get(0);
    }
    Form other = form == Form.AND ? Form.OR : Form.AND;
    return new Code(
        CodeBlock.join(
            needed.stream().map(part -> part.form == other ? part.enclosed() : part.block).toList(),
            operator),
        form);
  }
}
