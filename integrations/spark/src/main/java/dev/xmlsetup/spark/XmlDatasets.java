package dev.xmlsetup.spark;

import dev.xmlsetup.Input;
import dev.xmlsetup.RecordReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.input.PortableDataStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.TaskCompletionListener;

/** Reads XML dumps as Spark datasets of {@code @XmlRecord} records. */
public final class XmlDatasets {
  private XmlDatasets() {}

  /**
   * The records of all the files in a folder or a glob, on any of Hadoop's file systems. One task
   * streams each file, gzipped or not, so its size does not matter.
   */
  public static <T> Dataset<T> read(
      SparkSession spark, String files, RecordReader<T> reader, Encoder<T> encoder) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    JavaRDD<T> records =
        context
            .binaryFiles(files, context.defaultParallelism())
            .flatMap(file -> recordsOf(reader, file._1(), file._2()));
    return spark.createDataset(records.rdd(), encoder);
  }

  private static <T> Iterator<T> recordsOf(
      RecordReader<T> reader, String name, PortableDataStream content) {
    InputStream bytes = content.open();
    Runnable close =
        () -> {
          try {
            bytes.close();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    // A task may fail, or stop before the file's end.
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close.run());
    Iterator<T> records = reader.stream(Input.of(bytes).named(name)).iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        boolean more = records.hasNext();
        if (!more) {
          close.run();
        }
        return more;
      }

      @Override
      public T next() {
        return records.next();
      }
    };
  }
}
