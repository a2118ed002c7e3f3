package dev.xmlsetup.internal.tree;

import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;

/**
 * Numbers the names of a document. The first numbers stand for the kinds of node that have no name.
 */
public final class NameTable {
  public static final int PLAIN_TEXT = 2;

  /** Text that needs escaping in markup. */
  public static final int SPECIAL_TEXT = PLAIN_TEXT | Bytes.NEEDS_ESCAPE;

  public static final int COMMENT = 4;
  public static final int INSTRUCTION = 5;
  public static final int FIRST_NAME = 6;

  private XmlName[] names = new XmlName[128];
  private int[] slots = new int[512];
  private final int[] recent = new int[512];
  private int size = FIRST_NAME;

  NameTable() {
    Arrays.fill(names, 0, FIRST_NAME, XmlName.NAMELESS);
  }

  public XmlName get(int id) {
    return names[id];
  }

  public int size() {
    return size;
  }

  int idOf(XmlName name) {
    return idOf(name.prefix(), name.local(), name.uri());
  }

  @SuppressWarnings(
      "ReferenceEquality") // the parser's names are interned, and a miss only costs the search
  int idOf(String prefix, String local, String uri) {
    int slot = local.hashCode() & (recent.length - 1);
    XmlName last = names[recent[slot]];
    if (last.local() != local
        || last.prefix() != prefix
        || last.uri() != uri
        || recent[slot] == 0) {
      recent[slot] = search(prefix, local, uri);
    }
    return recent[slot];
  }

  private int search(String prefix, String local, String uri) {
    int mask = slots.length - 1;
    for (int slot = hash(prefix, local, uri) & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      XmlName name = names[slots[slot]];
      if (name.local().equals(local) && name.prefix().equals(prefix) && name.uri().equals(uri)) {
        return slots[slot];
      }
    }
    return add(XmlName.of(prefix, local, uri));
  }

  NameTable copy() {
    NameTable copy = new NameTable();
    copy.names = names.clone();
    copy.slots = slots.clone();
    copy.size = size;
    return copy;
  }

  private int add(XmlName name) {
    if (size == names.length) {
      names = Arrays.copyOf(names, size * 2);
      slots = new int[size * 8];
      for (int id = FIRST_NAME; id < size; id++) {
        place(id);
      }
    }
    names[size] = name;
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
