package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Renderer;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. An application with styles of its own calls {@link #run}. */
@Command(
    name = "xmlsetup",
    description = "Renders XML with a style of XmlSetup.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:All went well.",
      "1:A document failed, the style does not compile, the work was refused, or --check found a change.",
      "2:The command line is wrong."
    })
public final class Main {
  private Main() {}

  static {
    // No option takes these types, and picocli would load them all.
    System.setProperty("picocli.converters.excludes", "java.time.*,java.sql.*");
  }

  public static void main(String[] arguments) {
    System.exit(run(Streams.standard(), Map.of(), arguments));
  }

  /**
   * Returns the exit code. {@code builtIn} has the styles that {@code --style} knows by a name in
   * lower case.
   */
  public static int run(
      Streams streams, Map<String, Supplier<Renderer>> builtIn, String... arguments) {
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("init", new InitCommand(streams));
    commands.put("preview", new PreviewCommand(streams, new StyleOptions(builtIn)));
    commands.put("render", new RenderCommand(streams, new StyleOptions(builtIn)));
    commands.put("query", new QueryCommand(streams));
    commands.put("explain", new ExplainCommand(streams, new StyleOptions(builtIn)));
    commands.put("completion", new CompletionCommand(streams));
    commands.put("rehearse", new RehearseCommand(builtIn));
    // Reading the annotations of all the commands takes longer than rendering an article.
    if (arguments.length > 0
        && commands.containsKey(arguments[0])
        && !arguments[0].equals("completion")) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine line = new CommandLine(new Main());
    for (Map.Entry<String, Object> command : commands.entrySet()) {
      line.addSubcommand(command.getKey(), command.getValue());
    }
    if (!builtIn.isEmpty()) {
      String footer = "%nBuilt-in styles: " + String.join(", ", new TreeSet<>(builtIn.keySet()));
      line.getCommandSpec().usageMessage().footer(footer);
      for (CommandLine command : line.getSubcommands().values()) {
        command.getCommandSpec().usageMessage().footer(footer);
      }
    }
    ClassLoader callers = Thread.currentThread().getContextClassLoader();
    try {
      return execute(line, streams, arguments);
    } finally {
      Thread.currentThread().setContextClassLoader(callers);
    }
  }

  private static int execute(CommandLine line, Streams streams, String... arguments) {
    Failures failures = new Failures(streams);
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(streams.out(), true, UTF_8))
        .setErr(new PrintWriter(streams.err(), true, UTF_8))
        .setParameterExceptionHandler(failures)
        .setExecutionExceptionHandler(failures)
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
