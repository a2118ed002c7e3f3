package dev.xmlsetup.internal.node;

import dev.xmlsetup.internal.eval.UserFunctions;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.spi.SetupTable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a setup class lends to the nodes that it is handed: its prefixes and functions, and for
 * generated code its numbered names, table and instance.
 */
public record Scope(
    Dialect dialect,
    UserFunctions functions,
    Map<String, Integer> names,
    @Nullable SetupTable<?> table,
    @Nullable Object setups) {
  public static final Scope PLAIN =
      new Scope(Dialect.PLAIN, UserFunctions.NONE, Map.of(), null, null);

  Scope withNamespace(String prefix, String uri) {
    return new Scope(
        dialect.plus(new Dialect(Map.of(prefix, uri), Map.of(), Map.of())),
        functions,
        names,
        table,
        setups);
  }
}
