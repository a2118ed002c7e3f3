package dev.xmlsetup.internal.render;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.RecordReader;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.node.StandardLoader;
import dev.xmlsetup.internal.style.CompiledStyle;
import dev.xmlsetup.internal.style.Style;
import dev.xmlsetup.internal.style.StyleClass;
import dev.xmlsetup.internal.style.StyleEntry;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.spi.RecordTable;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link RecordReader}. */
public final class StandardRecordReader<T> implements RecordReader<T> {
  private static final long serialVersionUID = 1;

  private final RecordTable<T> table;
  private final StandardLoader loader;

  @SuppressWarnings("serial") // a reader is serializable if its handler is
  private final @Nullable Consumer<? super RenderException> handler;

  private StandardRecordReader(
      RecordTable<T> table,
      StandardLoader loader,
      @Nullable Consumer<? super RenderException> handler) {
    this.table = table;
    this.loader = loader;
    this.handler = handler;
  }

  public static <T> RecordReader<T> of(RecordTable<T> table) {
    return new StandardRecordReader<>(table, StandardLoader.INSTANCE, null);
  }

  @Override
  public Stream<T> stream(Input input) {
    CompiledStyle style = new Style(List.of(new StyleEntry(table, null)), Map.of()).compiledFor("");
    // A record has no instance of a setup class, so the table stands in for that.
    RecordElements elements =
        new RecordElements(
            loader.start(input), requireNonNull(style.record()), style.layer(0).vocabulary(table));
    NamespaceCheck namespaces = new NamespaceCheck("@XmlRecord");
    Spliterator<T> records =
        new Spliterators.AbstractSpliterator<>(
            Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            for (Node element = elements.next(); element != null; element = elements.next()) {
              checkNamespace(namespaces, style.layer(0), element);
              T record = convert(element);
              if (record != null) {
                action.accept(record);
                return true;
              }
            }
            return false;
          }

          /** The JDK would read ever larger batches ahead, and so fill the heap. */
          @Override
          public @Nullable Spliterator<T> trySplit() {
            return null;
          }
        };
    return StreamSupport.stream(records, false).onClose(elements::close);
  }

  @Override
  public RecordReader<T> withLoader(Loader other) {
    return new StandardRecordReader<>(table, (StandardLoader) requireNonNull(other), handler);
  }

  @Override
  public RecordReader<T> skippingBadRecords(Consumer<? super RenderException> other) {
    return new StandardRecordReader<>(table, loader, requireNonNull(other));
  }

  /** A record may stand in an envelope of another namespace, which its XPaths need not know. */
  private static void checkNamespace(NamespaceCheck namespaces, StyleClass record, Node element) {
    Warning warning =
        namespaces.check(
            element.view().tree(), element.id(), record.dialect(), record.elementNames());
    if (warning != null) {
      warning.log();
    }
  }

  /** Null if the record is skipped. */
  private @Nullable T convert(Node element) {
    try {
      return table.read(element.view(), element.id());
    } catch (RuntimeException e) {
      RenderException failure =
          e instanceof RenderException placed
              ? placed
              : new RenderException(element, "", Causes.describe(e), e);
      // An lpath that needs more than the record is the program's fault, and would fail for each.
      if (handler == null || (e instanceof XmlSetupException && !(e instanceof RenderException))) {
        throw failure;
      }
      handler.accept(failure);
      return null;
    }
  }
}
