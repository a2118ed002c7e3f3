package dev.xmlsetup.cli;

import dev.xmlsetup.Loader;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Jobs;
import dev.xmlsetup.cli.init.FirstStyle;
import dev.xmlsetup.cli.init.Survey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code init}. */
@Command(
    name = "init",
    description = "Writes a first style for some sample documents. It overwrites nothing.")
final class InitCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(arity = "1..*", paramLabel = "FILE-OR-FOLDER", description = "The samples.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"--out", "--style"},
      paramLabel = "FILE",
      description = "The Java file to write, or its folder. By default Style.java.")
  Path out = Path.of("Style.java");

  @Mixin InputOptions reading = new InputOptions();

  InitCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    Path file = out.toString().endsWith(".java") ? out : out.resolve("Style.java");
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
    if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
      throw new IllegalArgumentException(name + " is no name for a Java class");
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new IllegalArgumentException(file + " is there already. Name another file with --out.");
    }
    Survey survey = new Survey();
    Loader loader = reading.loader();
    for (Job sample : Jobs.of(inputs, Path.of(""), "")) {
      survey.add(loader.load(reading.input(sample.input(), streams)));
    }
    if (survey.elements().isEmpty()) {
      throw new IllegalArgumentException("there is no XML file in " + inputs);
    }
    String source = new FirstStyle(survey).source(name);
    requireCompiles(name, source);
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.writeString(file, source, StandardOpenOption.CREATE_NEW);
    streams
        .err()
        .println(
            "Wrote "
                + file
                + ". See it at work with: preview --style "
                + file
                + " "
                + inputs.get(0));
    return 0;
  }

  private static void requireCompiles(String name, String source) throws IOException {
    Path folder = Files.createTempDirectory("xmlsetup");
    try {
      new StyleCompiler(Files.writeString(folder.resolve(name + ".java"), source), List.of(), true)
          .load(null, warnings -> {});
    } finally {
      Cache.delete(folder);
    }
  }
}
