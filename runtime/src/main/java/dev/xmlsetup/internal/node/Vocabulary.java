package dev.xmlsetup.internal.node;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.eval.Lpaths;
import dev.xmlsetup.internal.eval.UserFunctions;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.util.NameNumbers;
import dev.xmlsetup.spi.SetupTable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names that a setup class lends to the nodes that it is handed: the prefixes and functions of
 * their lpaths. For generated code it also has the class's table and instance.
 */
public final class Vocabulary {
  /** No prefixes and no functions, as in a document that a user has loaded. */
  public static final Vocabulary PLAIN =
      new Vocabulary(new Lpaths(Dialect.PLAIN), UserFunctions.NONE, null);

  private final Lpaths lpaths;
  private final UserFunctions functions;
  private final @Nullable Generated generated;

  /**
   * A class's generated table, its instance in one render, and the names that the table numbers.
   */
  public record Generated(
      SetupTable<?> table, Object setups, NameNumbers numbers, List<String> names) {}

  public Vocabulary(Lpaths lpaths, UserFunctions functions, @Nullable Generated generated) {
    this.lpaths = lpaths;
    this.functions = functions;
    this.generated = generated;
  }

  public Lpaths lpaths() {
    return lpaths;
  }

  public Dialect dialect() {
    return lpaths.dialect();
  }

  /** Whether a setup class lent these names. */
  public boolean isOfClass() {
    return generated != null;
  }

  /** These names with more prefixes. */
  public Vocabulary withNamespaces(Map<String, String> namespaces) {
    Dialect more = dialect().plus(new Dialect(namespaces, namespaces.get(""), Map.of(), Map.of()));
    return new Vocabulary(new Lpaths(more), functions, generated);
  }

  UserFunctions functions() {
    return functions;
  }

  Generated generated() {
    return requireNonNull(generated);
  }
}
