package dev.xmlsetup.cli;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.XmlSetupException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Turns what a command throws into a message and an exit code. These are no lambdas, because JDK 17
 * would then leave picocli's largest class out of the start script's class archive.
 */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
  private final Streams streams;

  Failures(Streams streams) {
    this.streams = streams;
  }

  /** The whole help would push the error off the screen. */
  @Override
  public int handleParseException(ParameterException wrong, String[] arguments) {
    CommandLine command = wrong.getCommandLine();
    PrintWriter err = command.getErr();
    err.println(wrong.getMessage());
    UnmatchedArgumentException.printSuggestions(wrong, err);
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("For the options, see: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return 2;
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed)
      throws Exception {
    if (failure instanceof StyleCompiler.Failure) {
      streams.err().print(failure.getMessage());
      return 1;
    }
    if (!(failure instanceof XmlSetupException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof IllegalArgumentException)) {
      throw failure;
    }
    streams.complain(failure);
    // The styles' lpaths were compiled, so a wrong one is the user's argument.
    return failure instanceof LpathException ? 2 : 1;
  }
}
