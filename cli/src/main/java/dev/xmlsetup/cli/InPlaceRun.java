package dev.xmlsetup.cli;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.internal.load.Packing;
import dev.xmlsetup.internal.util.Causes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs a style over files, and replaces each one that it changes. */
final class InPlaceRun {
  private final Renderer renderer;
  private final InputOptions reading;
  private final @Nullable Charset encoding;
  private final boolean onlyChecks;
  private final Streams streams;

  private record Outcome(
      Path file, boolean changes, List<Warning> warnings, @Nullable Exception failure) {}

  /**
   * Without an {@code encoding}, each file keeps its own. With {@code onlyChecks}, nothing is
   * written.
   */
  InPlaceRun(
      Renderer renderer,
      InputOptions reading,
      @Nullable Charset encoding,
      boolean onlyChecks,
      Streams streams) {
    this.renderer = renderer.withLoader(renderer.loader().lossless());
    this.reading = reading;
    this.encoding = encoding;
    this.onlyChecks = onlyChecks;
    this.streams = streams;
  }

  /**
   * The inputs of some jobs. A file that links lead to twice counts once, or the style would change
   * it twice.
   */
  static List<Path> filesOf(Iterable<Job> jobs) {
    Map<Object, Path> files = new HashMap<>();
    for (Job job : jobs) {
      files.merge(
          identityOf(job.input()), job.input(), BinaryOperator.minBy(Comparator.naturalOrder()));
    }
    return files.values().stream().sorted().toList();
  }

  /** Prints each file that changes, and returns the exit code. */
  int run(List<Path> files, int threads) throws IOException {
    ProgressDisplay display = new ProgressDisplay(streams);
    int changed = 0;
    int failed = 0;
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    try {
      for (CompletableFuture<Outcome> pending :
          files.stream()
              .map(file -> CompletableFuture.supplyAsync(() -> attempt(file), workers))
              .toList()) {
        Outcome outcome = pending.join();
        outcome.warnings.forEach(display::warn);
        if (outcome.failure != null) {
          streams.complain(outcome.failure);
          failed++;
        } else if (outcome.changes) {
          streams.println(outcome.file.toString());
          changed++;
        }
      }
    } finally {
      workers.shutdownNow();
    }
    streams
        .err()
        .println(
            changed
                + (onlyChecks ? " would change, " : " changed, ")
                + (files.size() - changed - failed)
                + " unchanged, "
                + failed
                + " failed");
    return failed > 0 || (onlyChecks && changed > 0) ? 1 : 0;
  }

  private Outcome attempt(Path file) {
    List<Warning> warnings = new ArrayList<>();
    try {
      return new Outcome(file, rewrite(file, warnings), warnings, null);
    } catch (XmlSetupException e) {
      return new Outcome(file, false, warnings, e);
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      return new Outcome(
          file,
          false,
          warnings,
          new XmlSetupException(file + " stays as it was: " + Causes.describe(e), e));
    }
  }

  private boolean rewrite(Path file, List<Warning> warnings) throws IOException {
    byte[] before = Files.readAllBytes(file);
    if (Packing.of(before) != null) {
      throw new IOException("it is compressed, and would be written unpacked. Unpack it first.");
    }
    XmlDocument document = renderer.loader().load(inputOf(before, file, reading.encoding));
    Charset charset = encoding != null ? encoding : document.encoding();
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    renderer.withEncoding(charset).withWarningHandler(warnings::add).render(document, output);
    byte[] after = output.toByteArray();
    if (Arrays.equals(before, after)) {
      return false;
    }
    if (encoding == null && !keepsItsBytes(before, charset)) {
      if (new String(before, charset).equals(new String(after, charset))) {
        return false;
      }
      throw new IOException(
          "it has characters that Java writes with other bytes in "
              + charset
              + ", so more than the edit would change. To accept that, add --output-encoding "
              + charset
              + ".");
    }
    try {
      renderer
          .loader()
          .load(
              inputOf(after, file, reading.encoding == null ? null : charset).named("the output"));
    } catch (LoadException e) {
      throw new IOException(
          "the style does not write a well-formed document. One that edits files mostly needs unmatched = Unmatched.COPY. "
              + e.getMessage(),
          e);
    }
    if (!onlyChecks) {
      FileReplacement.replace(file, before, after);
    }
    return true;
  }

  /** Some encodings, such as windows-31j and IBM037, have two ways to write a character. */
  private static boolean keepsItsBytes(byte[] bytes, Charset charset) {
    return charset.name().startsWith("UTF-")
        || Arrays.equals(bytes, new String(bytes, charset).getBytes(charset));
  }

  private static Input inputOf(byte[] bytes, Path file, @Nullable Charset charset) {
    Input input = Input.of(bytes).locatedAt(file);
    return charset == null ? input : input.withEncoding(charset);
  }

  private static Object identityOf(Path file) {
    try {
      return requireNonNullElse(
          Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file.toRealPath());
    } catch (IOException reportedWhenItIsRead) {
      return file;
    }
  }
}
