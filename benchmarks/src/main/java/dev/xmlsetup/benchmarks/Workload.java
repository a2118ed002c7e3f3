package dev.xmlsetup.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** Some documents and an engine that renders them. An instance serves one thread. */
interface Workload extends AutoCloseable {
  /** Renders all the documents once, and returns a number that depends on the output. */
  long pass() throws Exception;

  /** The size of the input. */
  double megabytes();

  @Override
  default void close() throws IOException {}

  /**
   * A name is that of an engine, which renders the articles, or a kind of work, a slash and an
   * engine.
   */
  static Workload named(String name) throws Exception {
    String engine = name.substring(kindOf(name).length());
    return switch (kindOf(name)) {
      case "" -> inMemory(Engine.named(engine), Corpus.articles());
      case "small/" -> inMemory(Engine.named(engine), Generated.smallArticles());
      case "records/" -> inMemory(Engine.named(engine), List.of(Generated.references()));
      case "dump/" -> inMemory(DumpReaders.named(engine), List.of(Dump.generate(10_000)));
      case "data/" -> inMemory(Engine.named(engine), List.of(Catalog.generate(5000)));
      case "input/" -> new OtherInputs(InputKind.valueOf(engine));
      case "disk/" -> new DiskBatch(engine);
      default -> throw new IllegalArgumentException("no work is called " + name);
    };
  }

  /** The part of a name before its engine. */
  static String kindOf(String name) {
    return name.substring(0, name.indexOf('/') + 1);
  }

  static Workload inMemory(Engine engine, List<byte[]> documents) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 21);
    return new Workload() {
      @Override
      public long pass() throws Exception {
        long written = 0;
        for (byte[] document : documents) {
          out.reset();
          engine.render(document, out);
          written += out.size();
        }
        return written;
      }

      @Override
      public double megabytes() {
        return documents.stream().mapToLong(document -> document.length).sum() / 1e6;
      }
    };
  }
}
