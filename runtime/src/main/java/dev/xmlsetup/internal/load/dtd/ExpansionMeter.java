package dev.xmlsetup.internal.load.dtd;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.load.Budget;
import dev.xmlsetup.internal.load.WoodstoxInternals;
import dev.xmlsetup.internal.syntax.XmlNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.events.EntityDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * Charges each entity reference with the size of its entity.
 *
 * <p>Woodstox limits the number of expansions but not their size, and tells nobody of a declaration
 * until the DTD has ended. But it looks up each name that it reads. So while the DTD is read, a
 * size is a bound worked out from the characters after the name; afterwards it is exact.
 */
public final class ExpansionMeter {
  private static final int COST_OF_TAG = 32;

  private final Budget budget;
  private final Map<String, Long> sizes = new HashMap<>();

  /** The general entities, once the DTD has ended. */
  private @Nullable Map<String, ? extends EntityDeclaration> declared;

  private long chargedInDtd;
  private long readAtLastName;
  private long longestExpanded;

  /** The names whose value may be under way, its size so far, and whether its end was seen. */
  private final Set<String> declaring = new HashSet<>();

  private long size;
  private boolean closed = true;
  private boolean lastWasParameter;

  public ExpansionMeter(Budget budget) {
    this.budget = budget;
  }

  /** Is told of a name that Woodstox has read, which stands in its buffer. */
  void name(String name, char[] buffer, int start) {
    long newlyRead = budget.charactersRead() - readAtLastName;
    readAtLastName = budget.charactersRead();
    // A name that crosses the end of a buffer comes alone, so it may be a reference or not.
    boolean unsure = start == 0 && newlyRead > 0;
    boolean isReference = start > 0 && (buffer[start - 1] == '&' || buffer[start - 1] == '%');
    long cost = isReference || unsure ? sizeOf(name) : 0;
    if (cost > 0) {
      budget.charge(Limit.ENTITY_EXPANSION, cost, declared == null);
    }
    if (declared != null) {
      return;
    }
    chargedInDtd += cost;
    lastWasParameter = isReference && buffer[start - 1] == '%';
    longestExpanded = Math.max(longestExpanded, cost);
    size += cost + (closed ? 0 : newlyRead);
    if (!closed || cost > 0) {
      raiseSizes();
    }
    if (!isReference) {
      declare(name, buffer, start, unsure);
    }
  }

  /** What one reference to a general entity is charged, without the references in its text. */
  public static long costOf(String text) {
    return 1
        + text.length()
        + (long) COST_OF_TAG * (text.length() - text.replace("<", "").length());
  }

  boolean lastWasParameter() {
    return declared == null && lastWasParameter;
  }

  long chargedInDtd() {
    return chargedInDtd;
  }

  void endDtd(Map<String, ? extends EntityDeclaration> entities) {
    declared = entities;
    sizes.clear();
  }

  private long sizeOf(String name) {
    EntityDeclaration entity = declared == null ? null : declared.get(name);
    if (entity == null) {
      return sizes.getOrDefault(name, 0L);
    }
    return sizes.computeIfAbsent(
        name, absent -> costOf(requireNonNullElse(entity.getReplacementText(), "")));
  }

  /** Treats the name as that of an entity which is being declared, since it could be one. */
  private void declare(String name, char[] buffer, int start, boolean unsure) {
    int next = start + name.length();
    while (next < buffer.length && XmlNames.isSpace(buffer[next])) {
      next++;
    }
    char first = (start > 0 && next < buffer.length) ? buffer[next] : 0;
    int end = next + 1;
    boolean quoted = first == '"' || first == '\'';
    while (quoted && end < buffer.length && buffer[end] != first && buffer[end] != 0) {
      end++;
    }
    closed = first != 0 && (!quoted || (end < buffer.length && buffer[end] == first));
    // An ambiguous name may also be a reference inside the previous value, which then continues.
    if (!unsure) {
      declaring.clear();
    }
    // A value whose end is not in sight goes on in a buffer, or in an entity that has been
    // expanded.
    size =
        (unsure ? size : 0)
            + (closed ? end - next : WoodstoxInternals.BUFFER_LENGTH + longestExpanded);
    declaring.add(name);
    raiseSizes();
  }

  private void raiseSizes() {
    for (String name : declaring) {
      sizes.merge(name, size, Math::max);
    }
  }
}
