package dev.xmlsetup.packer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.jar.JarInputStream;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          switch (kind) { case H -> 1; case A -> 2; case C, B -> 3; default -> 0; }                               | 23300001 | false
          switch (kind) { case H -> 8; case G -> 7; case F -> 6; case E -> 5; case D -> 4; case C -> 3; case B -> 2; case A -> 1; } | 12345678 | false
          switch (kind) { case B, D, F, G -> 1; default -> 0; } + switch (kind) { case G, A -> 2; default -> 0; } | 21010130 | false
          switch (Kind.values()[new int[] {7}[Kind.A.ordinal()] - kind.ordinal()]) { case B -> 1; default -> 0; } | 00000010 | false
          switch (kind == Kind.A ? Kind.B : kind) { case B -> 1; default -> 0; }                                  | 11000000 | true
          switch (switch (kind) { case C -> Kind.D; default -> kind; }) { case D -> 1; default -> 0; }            | 00110000 | true
          switch (java.time.Month.of(kind.ordinal() + 1)) { case MARCH -> 1; default -> 0; }                      | 00100000 | true
          """)
  void aSwitchTakesTheSameCases(String expression, String cases, boolean needsMap)
      throws Exception {
    Path packed =
        pack(
            "String cases = \"\"; for (Kind kind : Kind.values()) { cases += "
                + expression
                + "; } return cases;");
    assertThat(call(packed)).isEqualTo(cases);
    assertThat(Jars.read(packed).containsKey("api/Sample$1.class")).isEqualTo(needsMap);
  }

  @Test
  void hiddenRecordsAndLambdasAreStillSerialized() throws Exception {
    Path packed =
        pack(
            """
            record Hidden(List<String> names, long size, Callable<Kind> kind) implements Serializable {}
            var bytes = new ByteArrayOutputStream();
            try (var out = new ObjectOutputStream(bytes)) {
              out.writeObject(new Hidden(List.of("é\\0"), LARGE, (Callable<Kind> & Serializable) () -> Kind.C));
            }
            Hidden copy = (Hidden) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            return copy.names() + " " + copy.size() + " " + copy.kind().call();
            """);
    assertThat(call(packed)).isEqualTo("[é\0] 5000000000 C");
  }

  @Test
  void aStackTraceNamesTheClassAndTheMethod() throws IOException {
    Path packed = pack("Kind none = null; return switch (none) { case A -> 1; default -> 0; };");
    assertThatThrownBy(() -> call(packed))
        .isInstanceOf(NullPointerException.class)
        .hasStackTraceContaining("api.Sample.call(");
  }

  @Test
  void theJarIsTheSameInAnyTimeZoneAndReadsAsAStream() throws IOException {
    Path packed = pack("return 1;");
    Path elsewhere = folder.resolve("elsewhere.jar");
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
      Packer.main(new String[] {folder.resolve("compiled.jar").toString(), elsewhere.toString()});
    } finally {
      TimeZone.setDefault(zone);
    }
    assertThat(elsewhere).hasSameBinaryContentAs(packed);
    try (JarInputStream stream = new JarInputStream(Files.newInputStream(packed))) {
      assertThat(stream.getManifest()).isNotNull();
      int entries = 1;
      while (stream.getNextEntry() != null) {
        entries++;
      }
      assertThat(Jars.read(packed)).hasSize(entries);
    }
  }

  /** Compiles and packs a module whose one public method has this body. */
  private Path pack(String body) throws IOException {
    Path module =
        Files.writeString(folder.resolve("module-info.java"), "module sample { exports api; }");
    Path sample =
        Files.writeString(
            folder.resolve("Sample.java"),
            """
            package api;
            import java.io.*;
            import java.util.*;
            import java.util.concurrent.*;
            public class Sample implements Callable<Object> {
              private static final long LARGE = 5_000_000_000L;
              public Object call() throws Exception { %s }
            }
            """
                .formatted(body));
    // Newer compilers need no map for an enum in the same file.
    Path kind =
        Files.writeString(
            folder.resolve("Kind.java"), "package api; enum Kind { A, B, C, D, E, F, G, H }");
    String classes = folder.resolve("classes").toString();
    String compiled = folder.resolve("compiled.jar").toString();
    run(
        "javac",
        "-g",
        "--release",
        "17",
        "-encoding",
        "UTF-8",
        "-d",
        classes,
        module.toString(),
        sample.toString(),
        kind.toString());
    run("jar", "cf", compiled, "-C", classes, ".");
    Path packed = folder.resolve("packed.jar");
    Packer.main(new String[] {compiled, packed.toString()});
    return packed;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static Object call(Path jar) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
      return ((Callable<?>) loader.loadClass("api.Sample").getConstructor().newInstance()).call();
    }
  }
}
