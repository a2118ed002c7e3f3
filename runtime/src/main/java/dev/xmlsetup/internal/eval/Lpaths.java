package dev.xmlsetup.internal.eval;

import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.internal.syntax.XPathParser;
import dev.xmlsetup.internal.util.BoundedCache;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The lpaths and XPaths of one dialect, each compiled at its first use. Threads share it. */
public final class Lpaths {
  private static final int MOST_CACHED = 2048;
  private static final int SLOTS = 256;

  private final Dialect dialect;

  /** Spares most lookups in the cache. It needs no lock, as its entries are immutable. */
  private final @Nullable CompiledLpath[] firstByHash = new CompiledLpath[SLOTS];

  private final BoundedCache<String, CompiledLpath> compiled = new BoundedCache<>(MOST_CACHED);
  private final Function<String, CompiledLpath> compiler;

  /** By the types of the bound values, and then by their text. */
  private final BoundedCache<List<Type>, BoundedCache<String, CompiledXPath>> xpaths =
      new BoundedCache<>(MOST_CACHED);

  private final BoundedCache<String, CompiledXPath> xpathsWithoutValues =
      new BoundedCache<>(MOST_CACHED);

  public Lpaths(Dialect dialect) {
    this.dialect = dialect;
    this.compiler = lpath -> new CompiledLpath(lpath, dialect.parse(lpath));
  }

  public Dialect dialect() {
    return dialect;
  }

  @SuppressWarnings("ReferenceEquality") // nearly all lpaths are literals
  public CompiledLpath get(String lpath) {
    int slot = lpath.hashCode() & (SLOTS - 1);
    CompiledLpath known = firstByHash[slot];
    return known != null && known.text() == lpath ? known : lookUp(lpath, slot);
  }

  private CompiledLpath lookUp(String lpath, int slot) {
    CompiledLpath found = compiled.get(lpath, compiler);
    if (firstByHash[slot] == null) {
      firstByHash[slot] = found;
    }
    return found;
  }

  /** An XPath for bound values of these types, of which it must take just as many. */
  public CompiledXPath xpath(String text, List<Type> valueTypes) {
    return (valueTypes.isEmpty()
            ? xpathsWithoutValues
            : xpaths.get(valueTypes, types -> new BoundedCache<>(MOST_CACHED)))
        .get(
            text,
            absent -> {
              Query query = new XPathParser(text, dialect, valueTypes, warning -> {}).query();
              if (query.boundValues() != valueTypes.size()) {
                throw query.wrongValues(text, valueTypes.size());
              }
              return new CompiledXPath(text, query);
            });
  }
}
