package dev.xmlsetup.benchmarks;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Renders the articles from one kind of input. Their size counts as that of their files. */
final class OtherInputs implements Workload {
  private final Path folder = Files.createTempDirectory("xmlsetup-benchmark");

  private final List<Supplier<Input>> inputs = new ArrayList<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 21);
  private final Renderer renderer;
  private long size;

  OtherInputs(InputKind kind) throws IOException {
    renderer = kind.renderer(folder);
    for (byte[] article : Corpus.articles()) {
      inputs.add(kind.of(article, folder));
      size += article.length;
    }
  }

  @Override
  public long pass() {
    long written = 0;
    for (Supplier<Input> input : inputs) {
      out.reset();
      renderer.render(input.get(), out);
      written += out.size();
    }
    return written;
  }

  @Override
  public double megabytes() {
    return size / 1e6;
  }

  @Override
  public void close() throws IOException {
    Folders.delete(folder);
  }
}
