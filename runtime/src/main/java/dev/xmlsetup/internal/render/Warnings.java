package dev.xmlsetup.internal.render;

import dev.xmlsetup.Warning;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes on the warnings of one render, the first of each kind. */
final class Warnings {
  /** Each record of a file may bring a message of its own. Later ones may then be repeated. */
  private static final int MOST_REMEMBERED = 10_000;

  private final @Nullable Consumer<? super Warning> handler;
  private final @Nullable TraceReporter trace;
  private final Set<String> given = new HashSet<>(0);

  Warnings(@Nullable Consumer<? super Warning> handler, @Nullable TraceReporter trace) {
    this.handler = handler;
    this.trace = trace;
  }

  void add(Warning warning) {
    if (given.size() < MOST_REMEMBERED
        ? !given.add(warning.message())
        : given.contains(warning.message())) {
      return;
    }
    if (trace != null) {
      trace.listener().warned(warning);
    }
    if (handler != null) {
      handler.accept(warning);
    } else {
      warning.log();
    }
  }
}
