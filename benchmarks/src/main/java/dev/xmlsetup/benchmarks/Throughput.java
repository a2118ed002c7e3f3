package dev.xmlsetup.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One operation renders all the documents of a workload. */
@BenchmarkMode(Mode.Throughput)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 25, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class Throughput {
  @Param("xmlsetup")
  public String engine;

  private Workload work;

  @Setup
  public void setUp() throws Exception {
    work = Workload.named(engine);
  }

  @TearDown
  public void tearDown() throws IOException {
    work.close();
  }

  @Benchmark
  public long corpus() throws Exception {
    return work.pass();
  }
}
