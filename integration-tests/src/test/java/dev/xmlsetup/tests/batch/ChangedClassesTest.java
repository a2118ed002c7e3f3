package dev.xmlsetup.tests.batch;

import static dev.xmlsetup.batch.Result.Status.RENDERED;
import static dev.xmlsetup.batch.Result.Status.UP_TO_DATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Renderer;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Result;
import dev.xmlsetup.spi.Renderers;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A batch notices a change in any setup class that took part in a render. */
class ChangedClassesTest {
  private static final Javac ONE = compiled("one");
  private static final Javac TWO = compiled("two");

  @TempDir Path folder;

  private static Javac compiled(String word) {
    return Javac.compile(
        "package book; public class Book { @XmlSetup(\"d\") void d(XmlNode d, Out out) { out.with(toc.TocRenderer.create(), () -> out.flush(d)); } }",
        "package book; public class Other { @XmlSetup(\"d\") void d(Out out) { out.text(\"other\"); } }",
        "package toc; public class Toc { @XmlSetup(\"p\") void p(Out out) { out.text(\"%s\"); } }"
            .formatted(word));
  }

  private static void writeClasses(Javac classes, Path root) throws IOException {
    for (JavaFileObject file : classes.compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        Path target = root.resolve(file.getName().replace("/CLASS_OUTPUT/", ""));
        Files.createDirectories(target.getParent());
        try (InputStream bytes = file.openInputStream()) {
          Files.write(target, bytes.readAllBytes());
        }
      }
    }
  }

  private static URLClassLoader loaderOf(Path classes) throws IOException {
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Javac.class.getClassLoader());
  }

  private Result.Status run(Renderer renderer, String expected) throws IOException {
    Path input = folder.resolve("in.xml");
    if (!Files.exists(input)) {
      Documents.write(folder, "in.xml", "<d><p/></d>");
    }
    List<Result.Status> ends = new ArrayList<>();
    Batch.of(renderer)
        .skippingUpToDate()
        .run(
            List.of(new Job(input, folder.resolve("out"))),
            (result, all) -> ends.add(result.status()));
    assertThat(folder.resolve("out")).hasContent(expected);
    return ends.get(0);
  }

  private Result.Status run(Path classes, String style, String expected) throws Exception {
    try (URLClassLoader loader = loaderOf(classes)) {
      return run(Renderers.find(style, loader), expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"classes", "style.jar"})
  void aModeInAnotherPackageCountsAndSoDoesTheChoiceOfStyle(String name) throws Exception {
    Path classes = folder.resolve(name);
    for (String word : List.of("one", "two")) {
      Javac version = word.equals("one") ? ONE : TWO;
      if (name.endsWith(".jar")) {
        try (FileSystem jar = FileSystems.newFileSystem(classes, Map.of("create", true))) {
          writeClasses(version, jar.getPath("/"));
        }
      } else {
        writeClasses(version, classes);
      }
      assertThat(run(classes, "book.Book", word)).isEqualTo(RENDERED);
      assertThat(run(classes, "book.Book", word)).isEqualTo(UP_TO_DATE);
    }
    assertThat(run(classes, "book.Other", "other")).isEqualTo(RENDERED);
  }

  @Test
  void codeThatWasLoadedBeforeACompilationIsNotTakenForTheNew() throws Exception {
    Path classes = folder.resolve("classes");
    writeClasses(ONE, classes);
    try (URLClassLoader loader = loaderOf(classes)) {
      Renderer running = Renderers.find("book.Book", loader);
      run(running, "one");
      writeClasses(TWO, classes);
      run(running, "one");
    }
    assertThat(run(classes, "book.Book", "two")).isEqualTo(RENDERED);
  }

  @Test
  void classesWithoutFilesAreTheSameOnlyAsThemselves() throws IOException {
    assertThat(run(ONE.renderer("book.Book"), "one")).isEqualTo(RENDERED);
    assertThat(run(ONE.renderer("book.Book"), "one")).isEqualTo(UP_TO_DATE);
    assertThat(run(TWO.renderer("book.Book"), "two")).isEqualTo(RENDERED);
  }
}
