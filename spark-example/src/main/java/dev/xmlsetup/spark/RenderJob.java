package dev.xmlsetup.spark;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlSetupException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.input.PortableDataStream;

/** Renders files on Spark's executors. The renderer travels in the closure, with its loader. */
public final class RenderJob {
  private RenderJob() {}

  /** What became of a file: its output, or an error and no output. */
  public record Row(String file, String output, String error) implements Serializable {}

  /** {@code files} is a folder or a glob on any of Hadoop's file systems. */
  public static JavaRDD<Row> render(JavaSparkContext spark, String files, Renderer renderer) {
    return spark
        .binaryFiles(files, spark.defaultParallelism())
        .map(file -> render(renderer, file._1(), file._2()));
  }

  /**
   * A bad document becomes a row. Were it thrown, Spark would retry the task and then fail the job.
   */
  private static Row render(Renderer renderer, String name, PortableDataStream content)
      throws IOException {
    try (InputStream bytes = content.open()) {
      return new Row(name, renderer.renderToString(Input.of(bytes).named(name)), "");
    } catch (XmlSetupException e) {
      return new Row(name, "", String.valueOf(e.getMessage()));
    }
  }
}
