package dev.xmlsetup.cli;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Jobs;
import dev.xmlsetup.cli.init.FirstStyle;
import dev.xmlsetup.cli.init.Survey;
import dev.xmlsetup.internal.util.RealPaths;
import dev.xmlsetup.processor.schema.Schema;
import dev.xmlsetup.processor.schema.SchemaFinder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code init}. */
@Command(
    name = "init",
    description =
        "Writes a first style for some sample documents, or for a schema. It overwrites nothing.")
final class InitCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      paramLabel = "FILE-OR-FOLDER",
      description = "The samples. With --schema, they may be left out.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"--out", "--style"},
      paramLabel = "FILE",
      description = "The Java file to write, or its folder. By default Style.java.")
  Path out = Path.of("Style.java");

  @Option(
      names = "--schema",
      paramLabel = "FILE",
      description =
          "A DTD, XSD or RELAX NG schema. The style gets its types, and is checked against it.")
  @Nullable Path schemaFile;

  @Spec @Nullable CommandSpec spec;

  @Mixin GlobOptions globs = new GlobOptions();

  @Mixin InputOptions reading = new InputOptions();

  InitCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (inputs.isEmpty() && schemaFile == null) {
      throw new ParameterException(
          requireNonNull(spec).commandLine(), "Name some sample documents, or give --schema FILE.");
    }
    Path file = out.toString().endsWith(".java") ? out : out.resolve("Style.java");
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
    if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
      throw new IllegalArgumentException(name + " is no name for a Java class");
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new IllegalArgumentException(file + " is there already. Name another file with --out.");
    }
    Schema schema = schemaFile == null ? null : read(schemaFile);
    Survey survey = survey(schema);
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    FirstStyle style = new FirstStyle(survey, name, schema);
    String source =
        style.source(
            schemaFile == null
                ? ""
                : RealPaths.of(folder)
                    .relativize(RealPaths.of(schemaFile))
                    .toString()
                    .replace(File.separatorChar, '/'));
    Files.createDirectories(folder);
    requireCompiles(name, source, folder);
    Files.writeString(file, source, StandardOpenOption.CREATE_NEW);
    streams
        .err()
        .println(
            "Wrote "
                + file
                + ". See it at work with: preview --style "
                + file
                + " "
                + (inputs.isEmpty() ? "FILE-OR-FOLDER" : inputs.get(0)));
    return 0;
  }

  private static Schema read(Path schema) {
    if (!Files.isRegularFile(schema)) {
      throw new IllegalArgumentException("--schema: there is no file " + schema);
    }
    try {
      return SchemaFinder.read(schema);
    } catch (SchemaFinder.Unreadable e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * A file that cannot be loaded may be a chapter that needs its book, so the others still count.
   */
  private Survey survey(@Nullable Schema schema) {
    Survey survey = new Survey();
    Loader loader = reading.loader();
    List<LoadException> failures = new ArrayList<>();
    for (Job sample : globs.applyTo(Jobs.of(inputs, Path.of(""), ""))) {
      try {
        survey.add(loader.load(reading.input(sample.input(), streams)));
      } catch (LoadException e) {
        failures.add(e);
      }
    }
    if (inputs.isEmpty()) {
      survey.add(requireNonNull(schema));
    }
    if (survey.elements().isEmpty()) {
      throw failures.isEmpty()
          ? new IllegalArgumentException("there is no XML file in " + inputs)
          : failures.get(0);
    }
    failures.forEach(
        failure -> streams.err().println("warning: a sample is left out: " + failure.getMessage()));
    return survey;
  }

  private static void requireCompiles(String name, String source, Path schemas) throws IOException {
    Path folder = Files.createTempDirectory("xmlsetup");
    try {
      new StyleCompiler(Files.writeString(folder.resolve(name + ".java"), source), List.of(), true)
          .seekingSchemasIn(schemas)
          .load(null, warnings -> {});
    } finally {
      Cache.delete(folder);
    }
  }
}
