package dev.xmlsetup.example.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.XmlSetupException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "run",
    description = "Renders XML with the example styles of XmlSetup.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:All went well.",
      "1:A document failed, or the work was refused.",
      "2:The command line is wrong."
    })
public final class Main {
  private Main() {}

  @SuppressWarnings("SystemConsoleNull") // its replacement is not in Java 17
  public static void main(String[] arguments) {
    // System.out would hide a full disk.
    OutputStream out = new java.io.FileOutputStream(java.io.FileDescriptor.out);
    System.exit(run(new Streams(System.in, out, System.err, System.console() != null), arguments));
  }

  static int run(Streams streams, String... arguments) {
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(new RenderCommand(streams))
            .addSubcommand(new QueryCommand(streams))
            .addSubcommand(new ExplainCommand(streams));
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(streams.out(), true, UTF_8))
        .setErr(new PrintWriter(streams.err(), true, UTF_8))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof XmlSetupException
                  || failure instanceof IOException
                  || failure instanceof UncheckedIOException
                  || failure instanceof IllegalArgumentException)) {
                throw failure;
              }
              streams.complain(failure);
              // The styles' lpaths were compiled, so a wrong one is the user's argument.
              return failure instanceof LpathException ? 2 : 1;
            })
        .execute(arguments);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "XmlSetup "
            + requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
