package dev.xmlsetup.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code completion}. */
@Command(
    name = "completion",
    description =
        "Prints the completion script for bash and zsh. To use it: source <(xmlsetup completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Streams streams;

  @Spec @Nullable CommandSpec spec;

  CompletionCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    CommandSpec root = requireNonNull(spec).root();
    streams.println(AutoComplete.bash(root.name(), root.commandLine()));
    return 0;
  }
}
