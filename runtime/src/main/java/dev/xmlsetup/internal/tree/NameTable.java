package dev.xmlsetup.internal.tree;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.NameNumbers;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the names of a document. Their strings are interned. The first numbers stand for the
 * kinds of node that have no name.
 */
public final class NameTable {
  public static final int PLAIN_TEXT = 2;

  /** Text that needs escaping in markup. */
  public static final int SPECIAL_TEXT = PLAIN_TEXT | Bytes.NEEDS_ESCAPE;

  public static final int COMMENT = 4;
  public static final int INSTRUCTION = 5;
  public static final int FIRST_NAME = 6;

  private static final int LOCAL_HASHES = 4096;

  /** Each class of a style has a numbering, and a large style has dozens of classes. */
  private static final int MOST_NUMBERINGS = 64;

  private XmlName[] names = new XmlName[128];

  // What searches test first, by a name's number. The kinds of node without a name have no bit.
  private long[] bits = new long[128];

  /** The qualified names, but null for the declaration of a namespace. */
  private @Nullable String[] asAttribute = new String[128];

  private int[] slots = new int[256];
  private int size = FIRST_NAME;
  private boolean hasXmlId;
  private boolean hasNil;

  /** A bit for the hash of each local name. */
  private BitSet locals = new BitSet(LOCAL_HASHES);

  /** The {@linkplain #numberedBy numberings} that were asked for last. */
  private final @Nullable Numbering[] numberings = new Numbering[MOST_NUMBERINGS];

  private int nextNumbering;

  /** The numbers that a style gives to the first {@code count} names. */
  @SuppressWarnings("ArrayRecordComponent") // these are never compared
  record Numbering(NameNumbers by, int[] numbers, int count) {}

  NameTable() {
    Arrays.fill(names, 0, FIRST_NAME, XmlName.NAMELESS);
  }

  public XmlName get(int id) {
    return names[id];
  }

  /** The {@linkplain XmlName#bitOf bit} of a name. */
  public long bit(int id) {
    return bits[id];
  }

  /** False if no name has this local part, so that a search for it need not start. */
  public boolean mayHave(String local) {
    return locals.get(local.hashCode() & (LOCAL_HASHES - 1));
  }

  /** False if no element can have {@code xsi:nil}, which is asked for each value that is read. */
  public boolean hasNil() {
    return hasNil;
  }

  boolean hasXmlId() {
    return hasXmlId;
  }

  @Nullable String asAttribute(int id) {
    return asAttribute[id];
  }

  public int size() {
    return size;
  }

  /**
   * Numbers the local names as a style does. This is kept here, since a table serves many documents
   * or records.
   */
  synchronized Numbering numberedBy(NameNumbers by) {
    int lastId = size - 1;
    int slot = 0;
    while (slot < MOST_NUMBERINGS
        && (numberings[slot] == null || !numberings[slot].by.equals(by))) {
      slot++;
    }
    Numbering known =
        slot < MOST_NUMBERINGS
            ? requireNonNull(numberings[slot])
            : new Numbering(by, new int[0], 0);
    if (lastId < known.count) {
      return known;
    }
    int[] numbers =
        lastId < known.numbers.length
            ? known.numbers
            : Arrays.copyOf(known.numbers, 2 * lastId + 1);
    for (int id = known.count; id <= lastId; id++) {
      numbers[id] = by.of(names[id].local());
    }
    Numbering longer = new Numbering(by, numbers, lastId + 1);
    if (slot == MOST_NUMBERINGS) {
      slot = nextNumbering;
      nextNumbering = (slot + 1) % MOST_NUMBERINGS;
    }
    numberings[slot] = longer;
    return longer;
  }

  int idOf(XmlName name) {
    return idOf(name.prefix(), name.local(), name.uri());
  }

  int idOf(String prefix, String local, String uri) {
    int mask = slots.length - 1;
    for (int slot = hash(prefix, local, uri) & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      XmlName name = names[slots[slot]];
      if (name.local().equals(local) && name.prefix().equals(prefix) && name.uri().equals(uri)) {
        return slots[slot];
      }
    }
    return add(XmlName.of(prefix, local, uri).interned());
  }

  NameTable copy() {
    NameTable copy = new NameTable();
    copy.names = names.clone();
    copy.bits = bits.clone();
    copy.asAttribute = asAttribute.clone();
    copy.slots = slots.clone();
    copy.size = size;
    copy.hasXmlId = hasXmlId;
    copy.hasNil = hasNil;
    copy.locals = (BitSet) locals.clone();
    return copy;
  }

  /** A record shares the table with its reader, and another thread may be numbering the names. */
  private synchronized int add(XmlName name) {
    if (size == names.length) {
      names = Arrays.copyOf(names, size * 2);
      bits = Arrays.copyOf(bits, size * 2);
      asAttribute = Arrays.copyOf(asAttribute, size * 2);
      slots = new int[size * 4];
      for (int id = FIRST_NAME; id < size; id++) {
        place(id);
      }
    }
    names[size] = name;
    bits[size] = name.bit();
    asAttribute[size] = name.isDeclaration() ? null : name.qualified();
    hasNil |= name.local().equals("nil");
    hasXmlId |= name.qualified().equals("xml:id");
    locals.set(name.local().hashCode() & (LOCAL_HASHES - 1));
    place(size);
    return size++;
  }

  private void place(int id) {
    int slot = hash(names[id].prefix(), names[id].local(), names[id].uri()) & (slots.length - 1);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = id;
  }

  private static int hash(String prefix, String local, String uri) {
    int hash = (local.hashCode() + 31 * uri.hashCode() + 961 * prefix.hashCode()) * 0x9E3779B9;
    return hash ^ (hash >>> 16);
  }
}
