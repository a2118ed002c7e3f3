package dev.xmlsetup.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.Renderer;
import dev.xmlsetup.testing.Documents;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RuntimeJarTest {
  @Test
  void theDebugJarIsTheSameJar() throws URISyntaxException {
    Path jar = Path.of(Renderer.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assumeTrue(Files.isRegularFile(jar), "needs the jar, which mvn verify builds");
    assertThat(Path.of(jar.toString().replaceFirst("\\.jar$", "-debug.jar")))
        .hasSameBinaryContentAs(jar);
  }

  @Test
  void stackTracesHaveLineNumbers() {
    assertThat(catchThrowable(() -> Documents.parse("<a>")).getStackTrace())
        .filteredOn(frame -> frame.getClassName().startsWith("dev.xmlsetup.internal"))
        .isNotEmpty()
        .allMatch(frame -> frame.getLineNumber() > 0);
  }
}
