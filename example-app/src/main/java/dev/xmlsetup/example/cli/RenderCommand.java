package dev.xmlsetup.example.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Progress;
import dev.xmlsetup.trace.Coverage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code render}. */
@Command(
    name = "render",
    description = "Renders documents. Each x.xml becomes x.html or x.tex, and subfolders are kept.",
    sortOptions = false)
final class RenderCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      paramLabel = "FILE-OR-FOLDER",
      description =
          "In a folder, all *.xml and *.nxml, gzipped too. Without any, or with -, standard input.")
  List<Path> inputs = new ArrayList<>();

  @Mixin StyleOptions style = new StyleOptions();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where to write. Without it, one document goes to standard output.")
  Path out = InputOptions.STANDARD_STREAM;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many documents to render at a time. By default, one for each core.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--skip-up-to-date",
      description =
          "Skips each document whose output is newer, so that a killed run resumes. Changes to included files, images, --select or the style are not noticed.")
  boolean skipUpToDate;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description =
          "Writes an HTML page on what each setup did, and what none handled. It replaces only an earlier report or an empty file. With --out FOLDER, - is standard output.")
  @Nullable Path report;

  @Mixin InputOptions reading = new InputOptions();

  @Spec @Nullable CommandSpec spec;

  RenderCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    List<Path> sources = inputs.isEmpty() ? List.of(InputOptions.STANDARD_STREAM) : inputs;
    boolean streaming =
        out.equals(InputOptions.STANDARD_STREAM) || sources.contains(InputOptions.STANDARD_STREAM);
    require(jobs > 0, "--jobs must be at least 1.");
    require(
        !streaming || (sources.size() == 1 && !Files.isDirectory(sources.get(0))),
        "The standard streams take one document. For more, name files and give --out FOLDER.");
    require(
        out.equals(InputOptions.STANDARD_STREAM) || Files.isDirectory(out) || !Files.exists(out),
        "--out " + out + " is not a folder.");
    require(
        !(out.equals(InputOptions.STANDARD_STREAM) && out.equals(report)),
        "The document and the report cannot both go to standard output. Give --out FOLDER.");
    Renderer plain = style.renderer(reading);
    Jobs found = new Jobs(sources, out, style.style.extension);
    if (report != null && !report.equals(InputOptions.STANDARD_STREAM)) {
      ReportGuard.check(report, found);
    }
    Coverage coverage = new Coverage();
    Renderer renderer = report == null ? plain : plain.withTrace(coverage);
    int exit =
        streaming ? renderOne(renderer, found.iterator().next()) : renderAll(renderer, found);
    if (report != null) {
      write(Report.renderer(coverage, style.style), Input.text("<report/>"), report);
    }
    return exit;
  }

  private int renderOne(Renderer renderer, Job job) throws IOException {
    Path target = out.equals(InputOptions.STANDARD_STREAM) ? out : job.output();
    write(renderer, reading.input(job.input(), streams), target);
    return 0;
  }

  private void write(Renderer renderer, Input input, Path target) throws IOException {
    if (target.equals(InputOptions.STANDARD_STREAM)) {
      // Half a page down a pipe would pass for a whole one.
      streams.out().write(renderer.renderToString(input).getBytes(UTF_8));
    } else {
      renderer.render(input, target);
    }
  }

  private int renderAll(Renderer renderer, Jobs found) {
    Batch batch = Batch.of(renderer).withThreads(jobs);
    batch = skipUpToDate ? batch.skippingUpToDate() : batch;
    batch = reading.encoding == null ? batch : batch.withEncoding(reading.encoding);
    ProgressDisplay display = new ProgressDisplay(streams);
    Progress end = batch.run(found, display::show);
    found.unreadable().forEach(display::showUnreadable);
    if (end.total() == 0) {
      throw new IllegalArgumentException(
          "there is no XML file in " + inputs.stream().map(Path::toString).collect(joining(", ")));
    }
    display.summarize(end);
    return end.failed() == 0 && found.unreadable().isEmpty() ? 0 : 1;
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw new ParameterException(requireNonNull(spec).commandLine(), problem);
    }
  }
}
