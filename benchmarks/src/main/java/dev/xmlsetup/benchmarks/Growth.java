package dev.xmlsetup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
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

/**
 * The same work at two sizes: rendering an article whose content is repeated, or loading and
 * querying a list.
 */
@BenchmarkMode(Mode.Throughput)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class Growth {
  static final String ARTICLE = "article";

  @Param({
    ARTICLE,
    "**/**/**/p",
    "sec//p[match()==1]",
    "p[tag(-1)=='title']",
    "item[element()==lastelement()]"
  })
  public String work;

  @Param({"1", "10"})
  public int size;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 22);
  private byte[] document;

  @Setup
  public void setUp() throws IOException {
    if (work.equals(ARTICLE)) {
      String article = Files.readString(Corpus.medianArticle());
      int from = article.indexOf("<front");
      int to = article.lastIndexOf("</article>");
      document =
          (article.substring(0, from)
                  + article.substring(from, to).repeat(size)
                  + article.substring(to))
              .getBytes(UTF_8);
    } else {
      document =
          ("<sec>".repeat(100 * size)
                  + "<title/>"
                  + "<p/><item/>".repeat(5000 * size)
                  + "</sec>".repeat(100 * size))
              .getBytes(UTF_8);
    }
  }

  @Benchmark
  public int once() {
    if (!work.equals(ARTICLE)) {
      return Loader.standard().load(Input.of(document)).root().count(work);
    }
    out.reset();
    JatsRulesRenderer.create().render(Input.of(document), out);
    return out.size();
  }
}
