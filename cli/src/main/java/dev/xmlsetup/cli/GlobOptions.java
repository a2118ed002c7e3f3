package dev.xmlsetup.cli;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.batch.Jobs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose among the files in a folder. */
final class GlobOptions {
  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description =
          "Takes only the files that match, relative to the given folder, as in 'books/*.xml' or '**/*.dita'.")
  List<String> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Leaves out the files and folders that match, as in 'chapters/**'.")
  List<String> excludes = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  Jobs applyTo(Jobs all) {
    try {
      return all.including(includes.toArray(String[]::new))
          .excluding(excludes.toArray(String[]::new));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(requireNonNull(command).commandLine(), e.getMessage(), e);
    }
  }
}
