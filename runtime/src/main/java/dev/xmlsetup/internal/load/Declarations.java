package dev.xmlsetup.internal.load;

import com.ctc.wstx.ent.EntityDecl;
import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Origin;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Charges each entity reference with the size of its entity, and knows which file declared it.
 *
 * <p>Woodstox limits the number of expansions but not their size, and tells nobody of a declaration
 * until the DTD has ended. But it looks up each name that it reads. So while the DTD is read, a
 * size is a bound worked out from the characters after the name; afterwards it is exact.
 */
final class Declarations {
  private static final int COST_OF_TAG = 32;

  private final Budget budget;
  private final Supplier<Origin> currentFile;
  private final Map<String, Long> sizes = new HashMap<>();
  private final Map<String, Origin> files = new HashMap<>();
  private boolean ended;
  private long readAtLastName;
  private long longestExpanded;

  /** The names whose value may be under way, its size so far, and whether its end was seen. */
  private final Set<String> declaring = new HashSet<>();

  private long size;
  private boolean closed = true;
  private boolean lastWasParameter;

  Declarations(Budget budget, Supplier<Origin> currentFile) {
    this.budget = budget;
    this.currentFile = currentFile;
  }

  void name(String name, char[] buffer, int start) {
    long newlyRead = budget.charactersRead() - readAtLastName;
    readAtLastName = budget.charactersRead();
    // A name that crosses the end of a buffer comes alone, so it may be a reference or not.
    boolean unsure = start == 0 && newlyRead > 0;
    boolean isReference = start > 0 && (buffer[start - 1] == '&' || buffer[start - 1] == '%');
    long cost = (isReference || unsure) ? sizes.getOrDefault(name, 0L) : 0;
    if (cost > 0) {
      budget.charge(Limit.ENTITY_EXPANSION, cost);
    }
    if (ended) {
      return;
    }
    lastWasParameter = isReference && buffer[start - 1] == '%';
    longestExpanded = Math.max(longestExpanded, cost);
    size += cost + (closed ? 0 : newlyRead);
    if (!closed || cost > 0) {
      note();
    }
    if (!isReference) {
      declare(name, buffer, start, unsure);
    }
  }

  /** The file that declared an external entity, or null. */
  @Nullable Origin fileOf(@Nullable String name) {
    return files.get(name);
  }

  boolean lastWasParameter() {
    return !ended && lastWasParameter;
  }

  /** Ends the DTD, with the general entities that it declared. */
  void end(Map<String, EntityDecl> entities) {
    ended = true;
    sizes.clear();
    entities.forEach(
        (name, entity) -> {
          String text = entity.isExternal() ? "" : entity.getReplacementText();
          sizes.put(
              name, 1 + text.length() + COST_OF_TAG * text.chars().filter(c -> c == '<').count());
        });
  }

  private void declare(String name, char[] buffer, int start, boolean unsure) {
    int next = start + name.length();
    while (next < buffer.length && XmlNames.isSpace(buffer[next])) {
      next++;
    }
    char first = (start > 0 && next < buffer.length) ? buffer[next] : 0;
    if (first == 0 || first == 'S' || first == 'P' || first == '%') {
      files.putIfAbsent(name, currentFile.get());
    }
    int end = next + 1;
    boolean quoted = first == '"' || first == '\'';
    while (quoted && end < buffer.length && buffer[end] != first && buffer[end] != 0) {
      end++;
    }
    closed = first != 0 && (!quoted || (end < buffer.length && buffer[end] == first));
    // An unsure name may also have been a reference inside the value before, which then goes on.
    if (!unsure) {
      declaring.clear();
    }
    // A value whose end is not in sight goes on in a buffer, or in an entity that has been
    // expanded.
    size =
        (unsure ? size : 0)
            + (closed ? end - next : LoaderResources.BUFFER_LENGTH + longestExpanded);
    declaring.add(name);
    note();
  }

  private void note() {
    for (String name : declaring) {
      sizes.merge(name, size, Math::max);
    }
  }
}
