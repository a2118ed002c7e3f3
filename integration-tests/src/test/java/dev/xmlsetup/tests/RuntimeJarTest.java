package dev.xmlsetup.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.Renderer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The packed jar, on which all the other tests run too. */
class RuntimeJarTest {
  private Path jar;

  @BeforeEach
  void findJar() throws URISyntaxException {
    jar = Path.of(Renderer.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assumeTrue(Files.isRegularFile(jar), "needs the jar, which mvn verify builds");
  }

  @Test
  void itStaysUnder300Kilobytes() throws IOException {
    assertThat(Files.size(jar)).isLessThan(300 * 1024);
  }

  @Test
  void everyClassPassesTheVerifierAndAgreesWithItsOuterOne()
      throws IOException, ClassNotFoundException {
    List<String> names = classNames(jar);
    assertThat(names).hasSizeGreaterThan(150);
    for (String name : names) {
      Class<?> type = Class.forName(name);
      assertThat(type.getProtectionDomain()).isSameAs(Renderer.class.getProtectionDomain());
      for (Class<?> nested : type.getDeclaredClasses()) {
        assertThat(nested.getDeclaringClass()).isEqualTo(type);
      }
      if (type.getDeclaringClass() != null) {
        assertThat(type.getDeclaringClass().getDeclaredClasses()).contains(type);
      }
    }
  }

  @Test
  void itsApiIsThatOfTheDebugJar() throws IOException {
    Path debug = Path.of(jar.toString().replaceFirst("\\.jar$", "-debug.jar"));
    List<String> types =
        classNames(debug).stream()
            .filter(name -> !name.contains(".internal.") && !name.matches(".*\\$\\d+"))
            .toList();
    assertThat(api(jar, types))
        .contains("  public abstract <T> java.util.Optional<T> param(dev.xmlsetup.Key<T>);")
        .isEqualTo(api(debug, types));
  }

  /** The public types and their members, with generics, exceptions and constants. */
  private static List<String> api(Path jar, List<String> types) {
    List<String> arguments =
        new ArrayList<>(List.of("-protected", "-constants", "-cp", jar.toString()));
    arguments.addAll(types);
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    assertThat(
            ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(out, out, arguments.toArray(String[]::new)))
        .isZero();
    List<String> lines = new ArrayList<>();
    boolean inPublicType = false;
    for (String line : text.toString().lines().toList()) {
      inPublicType = line.startsWith(" ") ? inPublicType : line.startsWith("public ");
      if (inPublicType) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static List<String> classNames(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
          .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
          .toList();
    }
  }
}
