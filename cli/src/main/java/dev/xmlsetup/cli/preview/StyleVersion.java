package dev.xmlsetup.cli.preview;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Location;
import dev.xmlsetup.Renderer;
import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** One state of a style's files, which the first render that needs it compiles. */
final class StyleVersion {
  final String stamp;
  private final StyleSource source;
  private final FutureTask<Loaded> loading;
  private volatile String messages = "";

  private record Loaded(Renderer renderer, ClassLoader classes) {}

  StyleVersion(StyleSource source, String stamp) {
    this.source = source;
    this.stamp = stamp;
    this.loading = new FutureTask<>(this::load);
  }

  static String stampOf(StyleSource source) throws IOException {
    return source.files().stream().map(Stamps::of).collect(joining("\n")) + source.state();
  }

  /** Throws what the compiler or the style's classes have thrown. */
  Renderer renderer() throws ExecutionException, InterruptedException {
    loading.run();
    Thread.currentThread().setContextClassLoader(loading.get().classes);
    return loading.get().renderer;
  }

  boolean isLoading() {
    return !loading.isDone();
  }

  /** The compiler's warnings. */
  String messages() {
    return messages;
  }

  /** The lines around a place in the style. */
  Excerpt excerpt(Location place, int before, int after) throws IOException {
    return source.files().stream()
        .filter(file -> String.valueOf(file.getFileName()).equals(place.file()))
        .findFirst()
        .map(file -> Excerpt.of(file, place.line(), 0, before, after))
        .orElse(Excerpt.of(place.file(), place.line()));
  }

  private Loaded load() throws IOException {
    StringBuilder said = new StringBuilder();
    Renderer renderer = source.load(said::append);
    messages = said.toString();
    return new Loaded(renderer, Thread.currentThread().getContextClassLoader());
  }
}
