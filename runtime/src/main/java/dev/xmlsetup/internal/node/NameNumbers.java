package dev.xmlsetup.internal.node;

import dev.xmlsetup.internal.tree.NameTable;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Translates a document's numbers for names into those that a generated table switches on. It
 * serves one thread, and remembers the table of names that it last met, which the records of one
 * file share.
 */
public final class NameNumbers {
  private static final int NOT_IN_TABLE = -1;

  private final Map<String, Integer> byLocalName;
  private @Nullable NameTable names;

  /** By the document's number; 0 until it is looked up. */
  private int[] numbers = {};

  public NameNumbers(Map<String, Integer> byLocalName) {
    this.byLocalName = byLocalName;
  }

  @SuppressWarnings("ReferenceEquality") // two tables may give one number to different names
  int of(NameTable table, int id) {
    int known = table == names && id < numbers.length ? numbers[id] : 0;
    return known != 0 ? known : lookUp(table, id);
  }

  private int lookUp(NameTable table, int id) {
    if (!table.equals(names)) {
      names = table;
      numbers = new int[table.size()];
    } else if (id >= numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * table.size());
    }
    numbers[id] = byLocalName.getOrDefault(table.get(id).local(), NOT_IN_TABLE);
    return numbers[id];
  }
}
