package dev.xmlsetup.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A JVM as an application starts it: without flags, and with only the jars that it needs. */
final class PlainJvm {
  static final String OUR_JARS = "xmlsetup-runtime|xmlsetup-annotations|woodstox|stax2";

  private PlainJvm() {}

  /** {@code jars} is a regular expression that finds the names of the jars. */
  static List<String> command(Class<?> main, String jars, String... arguments) {
    Pattern wanted = Pattern.compile(jars);
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(
                entry ->
                    entry.endsWith("classes") || wanted.matcher(new File(entry).getName()).find())
            .collect(joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stream.concat(Stream.of(java, "-cp", classPath, main.getName()), Stream.of(arguments))
        .toList();
  }
}
