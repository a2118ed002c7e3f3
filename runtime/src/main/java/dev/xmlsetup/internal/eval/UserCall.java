package dev.xmlsetup.internal.eval;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Signature;
import dev.xmlsetup.spi.Selection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled call of a user's function or finalizer. */
final class UserCall {
  private final String name;
  private final List<Compiled.Any> arguments = new ArrayList<>();

  /** {@code mark} is what {@link UserFunctions} wants before the name. */
  UserCall(String mark, Signature signature, List<Expr> given) {
    this.name = mark + signature.name();
    for (Expr argument : given) {
      arguments.add(ValueCompiler.as(signature.parameter(arguments.size()), argument));
    }
  }

  @Nullable Object call(Evaluation run, List<XmlNode> on, int node, @Nullable Selection list) {
    List<Object> values = new ArrayList<>(arguments.size());
    for (Compiled.Any argument : arguments) {
      values.add(requireNonNullElse(argument.of(run, node, list), ""));
    }
    return run.functions().apply(name, on, values);
  }
}
