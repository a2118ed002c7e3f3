package dev.xmlsetup.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Jobs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose the setups, and what they are told. */
final class StyleOptions {
  private final Map<String, Supplier<Renderer>> builtIn;

  @Option(
      names = "--style",
      required = true,
      paramLabel = "STYLE",
      description =
          "A Java file, a folder of them, a class on the --classpath, or a built-in style.")
  String style = "";

  @Option(
      names = {"--classpath", "--class-path", "-cp"},
      paramLabel = "PATH",
      description = "The jars and class folders that hold the style, or that its source needs.")
  List<String> classPaths = new ArrayList<>();

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "The setup class to run, if the source has several that stand alone.")
  @Nullable String mainClass;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "Gives the style a parameter.")
  Map<String, String> params = new LinkedHashMap<>();

  @Option(
      names = "--select",
      split = ",",
      paramLabel = "SELECTOR",
      description = "Switches on an edition that the document marks with <?context-select?>.")
  List<String> selectors = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  StyleOptions(Map<String, Supplier<Renderer>> builtIn) {
    this.builtIn = builtIn;
  }

  /** Null unless the style is given as source. */
  @Nullable StyleCompiler compiler(boolean strict) {
    Path source = Path.of(style);
    boolean isSource =
        style.endsWith(".java") ? Files.isRegularFile(source) : Files.isDirectory(source);
    return isSource && !builtIn.containsKey(style.toLowerCase(Locale.ROOT))
        ? new StyleCompiler(source, classPath(), strict)
        : null;
  }

  /** The style with all the options. Warnings go to {@code messages}. */
  LoadedStyle load(InputOptions input, boolean strict, Consumer<String> messages)
      throws IOException {
    Loader loader = input.loader();
    LoadedStyle found = find(strict, messages);
    Renderer renderer =
        found.renderer().withLoader(loader).withSelectors(selectors.toArray(String[]::new));
    for (Map.Entry<String, String> param : params.entrySet()) {
      renderer = renderer.withParam(param.getKey(), param.getValue());
    }
    for (String name : StyleParameters.unknown(params.keySet(), renderer)) {
      messages.accept(
          "warning: the style takes no parameter " + name + ", so --param has no effect on it\n");
    }
    return new LoadedStyle(found.name(), renderer, found.state());
  }

  /**
   * The images and stylesheets beside a style's source, each with its place in a folder. A single
   * file has only those right beside it.
   */
  List<Job> assets(Path out) {
    StyleCompiler compiler = compiler(false);
    if (compiler == null) {
      return List.of();
    }
    List<Job> assets = new ArrayList<>();
    Jobs beside = Jobs.of(List.of(compiler.folder()), out, "");
    (Files.isDirectory(Path.of(style)) ? beside : beside.excluding(subfoldersOf(compiler.folder())))
        .assets()
        .forEach(assets::add);
    return assets;
  }

  private static String[] subfoldersOf(Path folder) {
    return Stream.of(requireNonNullElse(folder.toFile().listFiles(File::isDirectory), new File[0]))
        .map(subfolder -> subfolder.getName().replaceAll("[\\\\*?\\[{]", "\\\\$0"))
        .toArray(String[]::new);
  }

  List<Path> classPath() {
    return classPaths.stream()
        .flatMap(path -> Arrays.stream(path.split(File.pathSeparator, -1)))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }

  private LoadedStyle find(boolean strict, Consumer<String> messages) throws IOException {
    String name = style.toLowerCase(Locale.ROOT);
    Supplier<Renderer> known = builtIn.get(name);
    if (known != null) {
      return new LoadedStyle(name, known.get(), "");
    }
    StyleCompiler compiler = compiler(strict);
    LoadedStyle found =
        compiler != null
            ? compiler.load(mainClass, messages)
            : LoadedStyle.of(style, classPath(), StyleCompiler.stamps(classPath()));
    if (found == null) {
      throw new ParameterException(
          requireNonNull(command).commandLine(),
          "--style "
              + style
              + " is no Java file or folder, and no class with setups on the --classpath."
              + (builtIn.isEmpty()
                  ? ""
                  : " Built in are: " + String.join(", ", new TreeSet<>(builtIn.keySet())) + "."));
    }
    return found;
  }
}
