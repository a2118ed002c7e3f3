package dev.xmlsetup.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkConf;

/** A Spark cluster on this machine, whose executor has a JVM of its own. */
final class LocalCluster {
  private LocalCluster() {}

  static SparkConf configuration() throws IOException {
    // The launcher only checks that these are there. The executor gets the test's own class path.
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    return new SparkConf()
        .setMaster("local-cluster[1,2,600]")
        .setAppName("test")
        .set("spark.executor.memory", "600m")
        .set("spark.executor.extraClassPath", System.getProperty("java.class.path"))
        .set("spark.ui.enabled", "false")
        .set("spark.driver.host", "127.0.0.1");
  }
}
