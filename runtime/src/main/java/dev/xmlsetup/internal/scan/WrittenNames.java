package dev.xmlsetup.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.util.EightBytes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds names by their bytes, so that each is decoded and checked only once for many documents. */
final class WrittenNames {
  private static final int SLOT_BITS = 11;

  /**
   * After this many collisions, an entry is replaced. So no choice of names can make a lookup slow.
   */
  private static final int MOST_PROBES = 4;

  private static final int LONGEST_NAME = 1000;
  private static final int MOST_UNBOUND_PREFIXES = 200;

  private final @Nullable WrittenName[] slots = new WrittenName[(1 << SLOT_BITS) + MOST_PROBES];
  private final Map<String, Prefix> prefixes = new HashMap<>();
  private int mostPrefixes = MOST_UNBOUND_PREFIXES;

  /** The table whose numbers the names hold. */
  private @Nullable NameTable table;

  /** The slot for the name that was last looked up and not found. */
  private int vacancy;

  /** The name at a place, or null if there is none. {@code QName ::= (NCName ':')? NCName} */
  @Nullable WrittenName at(byte[] bytes, int from) {
    WrittenName name = known(bytes, from);
    return name != null ? name : learn(bytes, from);
  }

  /** Null if the text is not a name. */
  @Nullable WrittenName of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    WrittenName name = at(Arrays.copyOf(bytes, bytes.length + Window.SLACK), 0);
    return name != null && name.length == bytes.length ? name : null;
  }

  /** The name at a place, or null if it has not been met yet. */
  @Nullable WrittenName known(byte[] bytes, int from) {
    // Written without branches on the name's length, which a processor cannot predict.
    long firstWord = EightBytes.get(bytes, from);
    long secondWord = EightBytes.get(bytes, from + Long.BYTES);
    long firstMask = EightBytes.maskOfName(firstWord);
    long secondMask = EightBytes.maskOfName(secondWord) & (firstMask >> (Long.SIZE - 1));
    long first = firstWord & firstMask;
    long second = secondWord & secondMask;
    int slot = (int) (((first + 31 * second) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    for (int probes = 0; slots[slot] != null; slot++) {
      WrittenName name = slots[slot];
      long difference = name.differenceFrom(first, second);
      if (secondMask == -1) {
        int after = Math.min(from + name.length, bytes.length - 1);
        difference |= name.differenceOfRest(bytes, from) | EightBytes.maskOfName(bytes[after]);
      }
      if (difference == 0) {
        return name;
      }
      if (++probes == MOST_PROBES) {
        break;
      }
    }
    vacancy = slot;
    return null;
  }

  /** Forgets the names, and the prefixes that are not bound, if the tree numbers its names anew. */
  void numberBy(NameTable wanted) {
    if (!wanted.equals(table) || prefixes.size() > mostPrefixes) {
      table = wanted;
      Arrays.fill(slots, null);
      prefixes.values().removeIf(prefix -> prefix.uri() == null);
      mostPrefixes = prefixes.size() + MOST_UNBOUND_PREFIXES;
    }
  }

  Prefix prefix(String name) {
    Prefix prefix = prefixes.get(name);
    if (prefix == null) {
      prefix = new Prefix(name.intern());
      prefixes.put(name, prefix);
    }
    return prefix;
  }

  private static boolean endsName(byte next) {
    return EightBytes.maskOfName(next) == 0;
  }

  private @Nullable WrittenName learn(byte[] bytes, int from) {
    int end = from;
    while (!endsName(bytes[end])) {
      end++;
    }
    WrittenName name =
        end - from > LONGEST_NAME ? null : decode(Arrays.copyOfRange(bytes, from, end));
    if (name != null) {
      slots[vacancy] = name;
    }
    return name;
  }

  private @Nullable WrittenName decode(byte[] bytes) {
    String name = new String(bytes, UTF_8);
    // Bad bytes are decoded as U+FFFD, which a name may hold.
    if (!XmlNames.isQualified(name) || name.indexOf('\uFFFD') >= 0) {
      return null;
    }
    int colon = name.indexOf(':');
    return new WrittenName(
        bytes,
        prefix(name.substring(0, Math.max(0, colon))),
        name.substring(colon + 1).intern(),
        name.length());
  }
}
