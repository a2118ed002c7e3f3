package dev.xmlsetup.internal.eval;

import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.util.BoundedCache;
import java.util.function.Function;

/** The lpaths of one dialect, each compiled at its first use. Threads share it. */
public final class Lpaths {
  private static final int MOST_CACHED = 2048;

  private final Dialect dialect;
  private final BoundedCache<String, CompiledLpath> compiled = new BoundedCache<>(MOST_CACHED);
  private final Function<String, CompiledLpath> compiler;

  public Lpaths(Dialect dialect) {
    this.dialect = dialect;
    this.compiler = lpath -> new CompiledLpath(lpath, dialect.parse(lpath));
  }

  public Dialect dialect() {
    return dialect;
  }

  public CompiledLpath get(String lpath) {
    return compiled.get(lpath, compiler);
  }
}
