package dev.xmlsetup.cli;

import dev.xmlsetup.Renderer;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.cli.preview.PreviewServer;
import dev.xmlsetup.cli.preview.Site;
import dev.xmlsetup.cli.preview.StyleSource;
import dev.xmlsetup.cli.preview.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code preview}. */
@Command(
    name = "preview",
    description =
        "Shows the result in a browser, and again whenever the style or a document is saved.")
final class PreviewCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(arity = "1..*", paramLabel = "FILE-OR-FOLDER", description = "The documents.")
  List<Path> inputs = new ArrayList<>();

  @Mixin final StyleOptions style;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on this machine. By default a free one.")
  int port;

  @Mixin GlobOptions globs = new GlobOptions();

  @Mixin InputOptions reading = new InputOptions();

  PreviewCommand(Streams streams, StyleOptions style) {
    this.streams = streams;
    this.style = style;
  }

  /** Serves until the process ends, or the thread is interrupted. */
  @Override
  public Integer call() throws IOException {
    for (Path input : inputs) {
      if (!Files.exists(input)) {
        throw new IllegalArgumentException("there is no file or folder " + input);
      }
    }
    StyleCompiler compiler = style.compiler(true);
    if (compiler == null) {
      style.load(reading, true, ignored -> {});
    }
    StyleSource source =
        new StyleSource() {
          @Override
          public Renderer load(Consumer<String> messages) throws IOException {
            return style.load(reading, true, messages).renderer();
          }

          @Override
          public List<Path> files() throws IOException {
            return compiler == null ? List.of() : compiler.watched();
          }

          @Override
          public String state() throws IOException {
            return StyleCompiler.stamps(style.classPath());
          }

          @Override
          public List<Job> assets() {
            return style.assets(Path.of(""));
          }
        };
    Site site = new Site(inputs, reading.folders, globs::applyTo);
    try (Workbench workbench = new Workbench(source, site, file -> reading.input(file, streams));
        PreviewServer server = new PreviewServer(workbench, port)) {
      streams.println("The preview is at " + server.address() + " (stop it with Ctrl-C)");
      streams.out().flush();
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }
}
