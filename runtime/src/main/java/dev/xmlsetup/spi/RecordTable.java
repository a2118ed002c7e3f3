package dev.xmlsetup.spi;

import dev.xmlsetup.RecordReader;
import dev.xmlsetup.internal.render.StandardRecordReader;

/**
 * The generated code that fills one kind of record.
 *
 * @param <T> the record
 */
public abstract class RecordTable<T> extends SetupTable<T> {
  private static final long serialVersionUID = 1;

  /** For the generated subclass. */
  protected RecordTable() {}

  /** The reader with the default loader. */
  public final RecordReader<T> reader() {
    return StandardRecordReader.of(this);
  }

  /** Makes the record for an element. */
  public abstract T read(Nodes nodes, int node);
}
