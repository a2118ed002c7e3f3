package dev.xmlsetup.benchmarks;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One operation renders all the articles. */
@BenchmarkMode(Mode.Throughput)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class Throughput {
  @Param({
    "xmlsetup",
    "scan",
    "saxon-jdk",
    "saxon-woodstox",
    "xsltc-jdk",
    "xsltc-woodstox",
    "xmlsetup-500",
    "jats-example"
  })
  public String engine;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 21);
  private Engine renderer;
  private List<byte[]> articles;

  @Setup
  public void setUp() throws Exception {
    renderer = Engine.named(engine);
    articles = Corpus.articles();
  }

  @Benchmark
  public long corpus() throws Exception {
    long written = 0;
    for (byte[] article : articles) {
      out.reset();
      renderer.render(article, out);
      written += out.size();
    }
    return written;
  }
}
