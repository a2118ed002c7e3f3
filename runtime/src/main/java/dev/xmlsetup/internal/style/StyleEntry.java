package dev.xmlsetup.internal.style;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.spi.SetupTable;
import java.io.Serializable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A setup class and where its instances come from. Two entries with a supplier are equal if they
 * stem from one call of {@code create}, also after they have been serialized.
 */
public final class StyleEntry implements Serializable {
  private static final long serialVersionUID = 1;

  private final SetupTable<?> table;

  @SuppressWarnings("serial") // a renderer is serializable if its suppliers are
  private final @Nullable Supplier<?> supplier;

  /** Random for each supplier, and 0 without one. */
  private final long supplierId;

  public StyleEntry(SetupTable<?> table, @Nullable Supplier<?> supplier) {
    this.table = table;
    this.supplier = supplier;
    this.supplierId = supplier == null ? 0 : ThreadLocalRandom.current().nextLong() | 1;
  }

  public Object newSetups() {
    return supplier == null
        ? table.newSetups()
        : requireNonNull(supplier.get(), "the supplier of setups gave null");
  }

  SetupTable<?> table() {
    return table;
  }

  ClassFamily family() {
    return ClassFamily.of(table);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StyleEntry entry
        && table.equals(entry.table)
        && supplierId == entry.supplierId;
  }

  @Override
  public int hashCode() {
    return table.hashCode() + Long.hashCode(supplierId);
  }
}
