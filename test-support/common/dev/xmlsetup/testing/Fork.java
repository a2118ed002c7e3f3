package dev.xmlsetup.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Runs a class's main method in a new JVM. */
public final class Fork {
  private Fork() {}

  public static ProcessBuilder of(String heap, Class<?> main, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** The output of a run that must end well. */
  public static String run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** A stream of a start, a part repeated, and an end, which is never in memory as a whole. */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else
  public static InputStream repeating(String start, String part, long times, String end) {
    byte[] bytes = part.getBytes(UTF_8);
    Stream<byte[]> middle = Stream.generate(() -> bytes).limit(times);
    Iterator<byte[]> parts =
        Stream.concat(
                Stream.concat(Stream.of(start.getBytes(UTF_8)), middle),
                Stream.of(end.getBytes(UTF_8)))
            .iterator();
    return new java.io.SequenceInputStream(
        new java.util.Enumeration<InputStream>() {
          @Override
          public boolean hasMoreElements() {
            return parts.hasNext();
          }

          @Override
          public InputStream nextElement() {
            return new ByteArrayInputStream(parts.next());
          }
        });
  }
}
