package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Jobs;
import dev.xmlsetup.batch.Progress;
import dev.xmlsetup.internal.files.AssetCopier;
import dev.xmlsetup.trace.Coverage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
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
    description =
        "Renders documents. Each x.xml becomes x.html, x.xml, x.tex or x.txt, and subfolders are kept.",
    sortOptions = false)
final class RenderCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      paramLabel = "FILE-OR-FOLDER",
      description =
          "In a folder, all *.xml and *.nxml, gzipped too. Without any, or with -, standard input.")
  List<Path> inputs = new ArrayList<>();

  @Mixin final StyleOptions style;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where to write. Without it, one document goes to standard output.")
  Path out = InputOptions.STANDARD_STREAM;

  @Mixin GlobOptions globs = new GlobOptions();

  @Option(
      names = "--copy-assets",
      description =
          "Also copies the images, stylesheets, scripts and fonts beside the documents and the style to --out.")
  boolean copiesAssets;

  @Option(
      names = "--in-place",
      description =
          "Replaces each file by its output, unless that is the same. It loads the files lossless, and keeps their encodings.")
  boolean inPlace;

  @Option(
      names = "--check",
      description =
          "Like --in-place, but only lists the files that would change, and exits with 1 if there are any.")
  boolean check;

  @Option(
      names = "--indent",
      paramLabel = "N",
      description = "Indents XML by so many spaces for each level.")
  @Nullable Integer indent;

  @Option(
      names = "--output-encoding",
      paramLabel = "CHARSET",
      description = "Writes in this encoding, and not in UTF-8.")
  @Nullable Charset outputEncoding;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many documents to render at a time. By default, one for each core.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--skip-up-to-date",
      description =
          "Skips each document whose output was made from the same files, style and options, so that a killed run resumes.")
  boolean skipUpToDate;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description =
          "Writes an HTML page on what each setup did, and what none handled. It replaces only an earlier report or an empty file. With --out FOLDER, - is standard output.")
  @Nullable Path report;

  @Option(names = "--strict", description = "Compiles a style's source with all checks, as errors.")
  boolean strict;

  @Mixin InputOptions reading = new InputOptions();

  @Spec @Nullable CommandSpec spec;

  RenderCommand(Streams streams, StyleOptions style) {
    this.style = style;
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    List<Path> sources = inputs.isEmpty() ? List.of(InputOptions.STANDARD_STREAM) : inputs;
    boolean replaces = inPlace || check;
    boolean streaming =
        !replaces
            && (out.equals(InputOptions.STANDARD_STREAM)
                || sources.contains(InputOptions.STANDARD_STREAM));
    require(
        !replaces
            || (out.equals(InputOptions.STANDARD_STREAM)
                && !skipUpToDate
                && !sources.contains(InputOptions.STANDARD_STREAM)),
        "--in-place and --check take files or folders, and neither --out nor --skip-up-to-date.");
    require(
        !copiesAssets || !(streaming || replaces),
        "--copy-assets takes files or folders, and needs --out FOLDER.");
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
    LoadedStyle loaded = style.load(reading, strict, streams.err()::print);
    Coverage coverage = new Coverage();
    Renderer renderer =
        withOutputOptions(
            report == null ? loaded.renderer() : loaded.renderer().withTrace(coverage));
    require(
        !replaces || renderer.format() == Format.XML,
        "--in-place and --check need a style that writes XML, and this one writes "
            + renderer.format()
            + ".");
    Iterable<Job> found = jobsFor(sources, renderer.format());
    if (report != null && !report.equals(InputOptions.STANDARD_STREAM)) {
      ReportGuard.check(report, found);
    }
    if (streaming) {
      requireAny(found.iterator().hasNext() ? 1 : 0);
    }
    int exit =
        replaces
            ? replaceAll(renderer, found)
            : streaming
                ? renderOne(renderer, found.iterator().next())
                : renderAll(renderer, loaded.state(), found);
    String subject =
        loaded.name() + (skipUpToDate ? ", without the documents that were up to date" : "");
    if (InputOptions.STANDARD_STREAM.equals(report)) {
      streams.out().write(coverage.toHtml(subject).getBytes(UTF_8));
    } else if (report != null) {
      coverage.writePage(report, subject);
    }
    return exit;
  }

  private Renderer withOutputOptions(Renderer plain) {
    try {
      Renderer indented = indent == null ? plain : plain.withIndent(indent);
      return outputEncoding == null ? indented : indented.withEncoding(outputEncoding);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(requireNonNull(spec).commandLine(), e.getMessage(), e);
    }
  }

  private Iterable<Job> jobsFor(List<Path> sources, Format format) {
    if (!sources.contains(InputOptions.STANDARD_STREAM)) {
      return globs.applyTo(Jobs.of(sources, out, format));
    }
    return List.of(
        new Job(
            InputOptions.STANDARD_STREAM,
            Jobs.of(List.of(Path.of("stdin.xml")), out, format).iterator().next().output()));
  }

  private int renderOne(Renderer plain, Job job) throws IOException {
    Renderer renderer = plain.withWarningHandler(new ProgressDisplay(streams)::warn);
    Input input = reading.input(job.input(), streams);
    if (out.equals(InputOptions.STANDARD_STREAM)) {
      // The output is buffered, because the reader of a pipe could not tell a partial page from a
      // whole one.
      ByteArrayOutputStream whole = new ByteArrayOutputStream();
      renderer.render(input, whole);
      whole.writeTo(streams.out());
    } else {
      renderer.render(input, job.output());
    }
    return 0;
  }

  private int renderAll(Renderer renderer, String state, Iterable<Job> found) throws IOException {
    Batch batch =
        Batch.of(renderer).withThreads(jobs).dependingOn(state).keepingStateIn(Cache.outputs());
    batch = skipUpToDate ? batch.skippingUpToDate() : batch;
    batch = reading.encoding == null ? batch : batch.withEncoding(reading.encoding);
    ProgressDisplay display = new ProgressDisplay(streams);
    AssetCopier assets = new AssetCopier();
    Progress end =
        batch.run(
            found,
            (result, progress) -> {
              display.show(result, progress);
              if (copiesAssets) {
                assets.spare(result.files());
              }
            });
    requireAny(end.total());
    display.summarize(end);
    boolean hasAllAssets = !copiesAssets || copyAssets(assets);
    return end.failed() == 0 && hasAllAssets ? 0 : 1;
  }

  /**
   * Returns whether all were copied. One beside the documents wins over the style's of the same
   * name.
   */
  private boolean copyAssets(AssetCopier assets) {
    boolean hasAll = true;
    for (Job asset : globs.applyTo(Jobs.of(inputs, out, "")).assets()) {
      hasAll &= copy(asset, assets);
    }
    for (Job asset : style.assets(out)) {
      hasAll &= assets.isTaken(asset.output()) || copy(asset, assets);
    }
    streams.err().println(assets.copied() + " assets copied");
    return hasAll;
  }

  private boolean copy(Job asset, AssetCopier assets) {
    try {
      assets.copy(asset.input(), asset.output());
      return true;
    } catch (XmlSetupException e) {
      streams.complain(e);
      return false;
    }
  }

  private int replaceAll(Renderer renderer, Iterable<Job> found) throws IOException {
    List<Path> files = InPlaceRun.filesOf(found);
    requireAny(files.size());
    return new InPlaceRun(renderer, reading, outputEncoding, check, streams).run(files, jobs);
  }

  private void requireAny(long files) {
    if (files == 0) {
      throw new IllegalArgumentException(
          "there is no XML file in " + inputs.stream().map(Path::toString).collect(joining(", ")));
    }
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw new ParameterException(requireNonNull(spec).commandLine(), problem);
    }
  }
}
