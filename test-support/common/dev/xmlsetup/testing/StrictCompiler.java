package dev.xmlsetup.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles a style with every check, against a schema that the project does not ship. */
public final class StrictCompiler {
  private StrictCompiler() {}

  public static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** The errors and warnings. */
  public static List<String> findings(List<Path> sources, Path schema, Path output)
      throws IOException {
    List<String> options =
        List.of(
            "-Axmlsetup.strict=true",
            "-processor",
            "dev.xmlsetup.processor.XmlSetupProcessor",
            "-d",
            output.toString(),
            "-classpath",
            System.getProperty("java.class.path"),
            "-Axmlsetup.schemas=" + schema.getParent(),
            "-Axmlsetup.defaultSchema=" + schema.getFileName());
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
      javac
          .getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    return found.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() != Diagnostic.Kind.NOTE)
        .map(Object::toString)
        .toList();
  }
}
