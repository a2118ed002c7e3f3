package dev.xmlsetup.benchmarks;

import dev.xmlsetup.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times whole processes that each render one article. */
final class ColdStart {
  private static final int RUNS = 11;

  private ColdStart() {}

  /** The process for XmlSetup. */
  static final class Ours {
    private Ours() {}

    public static void main(String[] arguments) {
      JatsRulesRenderer.create().render(Input.of(Path.of(arguments[0])), System.out);
    }
  }

  /** The process for Saxon. */
  static final class Saxon {
    private Saxon() {}

    public static void main(String[] arguments) throws Exception {
      Peers.saxon(Peers.ARTICLES, Peers.jdkParser())
          .render(Files.readAllBytes(Path.of(arguments[0])), System.out);
    }
  }

  /** The median seconds of XmlSetup and of Saxon, which take turns. */
  static double[] seconds() throws IOException, InterruptedException {
    List<Double> ours = new ArrayList<>();
    List<Double> saxon = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      ours.add(time(Ours.class, PlainJvm.OUR_JARS));
      saxon.add(time(Saxon.class, "Saxon|xmlresolver|woodstox|stax2"));
    }
    return new double[] {Ratios.median(ours), Ratios.median(saxon)};
  }

  private static double time(Class<?> main, String jars) throws IOException, InterruptedException {

    ProcessBuilder process =
        new ProcessBuilder(PlainJvm.command(main, jars, Corpus.medianArticle().toString()))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IllegalStateException(main.getName() + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
