package dev.xmlsetup;

import dev.xmlsetup.internal.render.StandardRecordReader;
import java.io.Serializable;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads documents of any size as Java records. The processor writes {@code XReader.create()} for
 * each {@code @XmlRecord} record {@code X}. A reader is immutable and thread-safe, and is
 * serializable if its handler is.
 *
 * @param <T> the record
 */
public sealed interface RecordReader<T> extends Serializable permits StandardRecordReader {
  /**
   * The records of a document, in its order, with one in memory at a time. A record element inside
   * another is part of that one. Close the stream, as it holds the input open.
   *
   * <p>The stream throws a {@link LoadException} where the document is broken, and a {@link
   * RenderException} for a record that does not convert or that its constructor refuses.
   */
  Stream<T> stream(Input input);

  /** This reader with another loader. */
  RecordReader<T> withLoader(Loader loader);

  /**
   * This reader, but it hands the failure of a single record to a handler and goes on with the
   * next.
   */
  RecordReader<T> skippingBadRecords(Consumer<? super RenderException> handler);
}
