package dev.xmlsetup.cli.preview;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Destination;
import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Jobs;
import dev.xmlsetup.internal.util.SetupFrames;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One render of one document, on a thread of its own, so that a setup which never returns holds up
 * nothing else.
 */
final class RenderTask {
  final Job document;
  final StyleVersion style;
  private final Site site;
  private final Function<Path, Input> reading;
  private final Stamps watched;
  private final Thread thread = new Thread(this::run, "xmlsetup-preview");

  /** The result of this render or, until it succeeds, that of the last successful one. */
  private volatile @Nullable Rendering rendering;

  private volatile @Nullable Problem problem;

  record Problem(String message, List<Excerpt> excerpts) {}

  /**
   * {@code before} is the document's last render. The files are stamped first, so that a save
   * during this one is not missed.
   */
  RenderTask(
      Job document,
      StyleVersion style,
      Site site,
      Function<Path, Input> reading,
      @Nullable RenderTask before) {
    this.document = document;
    this.style = style;
    this.site = site;
    this.reading = reading;
    this.rendering = before == null ? null : before.rendering;
    this.watched = before == null ? new Stamps() : before.watched.renewed();
    watched.add(document.input());
    watched.add(requireNonNull(document.input().toAbsolutePath().getParent()));
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  boolean isOutOfDate(StyleVersion present) {
    return !style.equals(present) || watched.haveChanged();
  }

  boolean isWorking() {
    return thread.isAlive();
  }

  void await(Duration patience) throws InterruptedException {
    thread.join(patience.toMillis());
  }

  @Nullable Rendering rendering() {
    return rendering;
  }

  @Nullable Problem problem() {
    return problem;
  }

  /** The line of the style that is running, or null. */
  @Nullable Location place() {
    return SetupFrames.placeIn(thread.getStackTrace());
  }

  /** Ends a render that nobody waits for. Up to JDK 19 that works even in an endless loop. */
  @SuppressWarnings({"deprecation", "removal"})
  void abandon() {
    // Other renders may be waiting for this thread to compile the style.
    if (thread.isAlive() && place() != null) {

      thread.interrupt();
      try {
        thread.stop();
      } catch (UnsupportedOperationException | NoSuchMethodError ignored) {
        // The loop then runs on until the preview ends.
      }
    }
  }

  private void run() {
    Rendering fresh = null;
    try {
      Renderer renderer = style.renderer();
      fresh = new Rendering(renderer.format());
      render(renderer, fresh);
      rendering = fresh;
    } catch (ExecutionException notLoaded) {
      Throwable cause = requireNonNullElse(notLoaded.getCause(), notLoaded);
      problem =
          new Problem(
              cause instanceof Exception
                  ? String.valueOf(cause.getMessage())
                  : cause + ": " + cause.getCause(),
              List.of());
    } catch (InterruptedException | RuntimeException | Error e) {
      problem =
          new Problem(
              e instanceof XmlSetupException ? String.valueOf(e.getMessage()) : e.toString(),
              excerpts(e));
    } finally {
      if (fresh != null) {
        fresh.consulted.forEach(watched::add);
      }
    }
  }

  private void render(Renderer renderer, Rendering into) {
    // Loaded apart, so that its nodes can still be asked after the render.
    XmlDocument loaded = renderer.loader().load(reading.apply(document.input()));
    Path main =
        Jobs.of(List.of(document.input()), Path.of(""), renderer.format())
            .iterator()
            .next()
            .output();
    renderer
        .withTrace(name -> into)
        .withWarningHandler(warning -> {})
        .render(loaded, Destination.memory(into.files, main.toString()));
  }

  /**
   * The lines of the style and of the document at which a failure stands. That file is watched from
   * now on.
   */
  private List<Excerpt> excerpts(Throwable failure) {
    List<Excerpt> excerpts = new ArrayList<>();
    if (failure instanceof RenderException inSetup && inSetup.source().isPresent()) {
      Location source = inSetup.source().orElseThrow();
      try {
        excerpts.add(style.excerpt(source, 2, 2));
      } catch (IOException e) {
        excerpts.add(Excerpt.of(source.file(), source.line()));
      }
    }
    Location place =
        failure instanceof RenderException render
            ? render.location()
            : failure instanceof LoadException load ? load.location() : null;
    if (place != null && site.holds(Path.of(place.file()))) {
      watched.add(Path.of(place.file()));
      excerpts.add(Excerpt.of(Path.of(place.file()), place.line(), place.column(), 2, 2));
    }
    return excerpts;
  }
}
