package dev.xmlsetup.spark;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlSetupException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.input.PortableDataStream;
import org.apache.spark.util.SerializableConfiguration;
import scala.Tuple2;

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
   * What became of a file that was to be written: its output's address, or an error and no output.
   */
  public record Written(String file, String output, String error) implements Serializable {}

  /**
   * Renders each file straight into a file of a folder, under its own name with another extension.
   * An output appears whole or not at all.
   *
   * @throws IllegalArgumentException if two files would have the same output, or one would be an
   *     input
   */
  public static JavaRDD<Written> renderTo(
      JavaSparkContext spark, String files, Renderer renderer, String folder, String extension) {
    JavaPairRDD<String, PortableDataStream> inputs =
        spark.binaryFiles(files, spark.defaultParallelism());
    SerializableConfiguration hadoop = new SerializableConfiguration(spark.hadoopConfiguration());
    List<String> clashes =
        inputs
            .keys()
            .flatMap(
                name ->
                    List.of(
                            new Path(name).toString(),
                            outputOf(name, folder, extension, hadoop).toString())
                        .iterator())
            .mapToPair(path -> new Tuple2<>(path, 1))
            .reduceByKey(Integer::sum)
            .filter(uses -> uses._2() > 1)
            .keys()
            .take(1);
    if (!clashes.isEmpty()) {
      throw new IllegalArgumentException(
          clashes.get(0) + " would be written twice, or is an input");
    }
    return inputs.map(
        file ->
            write(
                renderer,
                file._1(),
                file._2(),
                outputOf(file._1(), folder, extension, hadoop),
                hadoop));
  }

  private static Path outputOf(
      String input, String folder, String extension, SerializableConfiguration hadoop)
      throws IOException {
    Path output =
        new Path(
            folder,
            new Path(input).getName().replaceFirst("(\\.[^.]*)?(\\.gz)?$", "") + "." + extension);
    return output.getFileSystem(hadoop.value()).makeQualified(output);
  }

  private static Written write(
      Renderer renderer,
      String name,
      PortableDataStream content,
      Path output,
      SerializableConfiguration hadoop)
      throws IOException {
    FileSystem target = output.getFileSystem(hadoop.value());
    // Spark may run a task twice at once, so each attempt has its own part file.
    Path part = new Path(output.getParent(), "." + UUID.randomUUID() + ".part");
    try {
      try (InputStream bytes = content.open();
          OutputStream out = target.create(part)) {
        renderer.render(Input.of(bytes).named(name), out);
      }
      if (!target.rename(part, output)
          && !(target.delete(output, false) && target.rename(part, output))) {
        throw new IOException("cannot write " + output);
      }
      return new Written(name, output.toString(), "");
    } catch (XmlSetupException e) {
      return new Written(name, "", String.valueOf(e.getMessage()));
    } finally {
      target.delete(part, false);
    }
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
