package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.processor.OptionsProcessor;
import dev.xmlsetup.processor.XmlSetupProcessor;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a style's source with the processor, unless the cache has the same source compiled
 * already.
 */
final class StyleCompiler {
  private static final String MESSAGES = "messages.txt";

  /** What a style may read beside its source, or be checked against. */
  private static final Set<String> RESOURCES =
      Set.of("css", "js", "tex", "lua", "properties", "dtd", "mod", "ent", "xsd", "rng", "rnc");

  private final Path source;
  private final List<Path> classPath;
  private final boolean strict;
  private final @Nullable Path schemas;

  /** Its message is all that javac has said. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String messages) {
      super(messages);
    }
  }

  /** {@code source} is a Java file or a folder of them. */
  StyleCompiler(Path source, List<Path> classPath, boolean strict) {
    this(source, classPath, strict, null);
  }

  private StyleCompiler(Path source, List<Path> classPath, boolean strict, @Nullable Path schemas) {
    this.schemas = schemas;
    this.source = source;
    this.classPath = classPath;
    this.strict = strict;
  }

  /** For a style that is yet to be moved into a folder. */
  StyleCompiler seekingSchemasIn(Path folder) {
    return new StyleCompiler(source, classPath, strict, folder);
  }

  /** Where the style's resources and schemas are. */
  Path folder() {
    return Files.isDirectory(source) ? source : requireNonNull(source.toAbsolutePath().getParent());
  }

  List<Path> sources() throws IOException {
    return Files.isDirectory(source) ? files(name -> name.endsWith(".java")) : List.of(source);
  }

  /** The files whose change makes it another style. */
  List<Path> watched() throws IOException {
    return Stream.concat(sources().stream(), files(StyleCompiler::isResource).stream()).toList();
  }

  /** {@code mainClass} chooses among several styles. javac's warnings go to {@code messages}. */
  LoadedStyle load(@Nullable String mainClass, Consumer<String> messages) throws IOException {
    String state = state();
    Path classes = Cache.styles().resolve(state);
    if (!Files.isDirectory(classes)) {
      compile(classes);
    }
    Files.setLastModifiedTime(classes, FileTime.from(Instant.now()));
    messages.accept(Files.readString(classes.resolve(MESSAGES)));
    String name = mainClass != null ? mainClass : topmostStyle(classes);
    LoadedStyle style =
        LoadedStyle.of(
            name, Stream.concat(Stream.of(classes, folder()), classPath.stream()).toList(), state);
    if (style == null) {
      throw new IllegalArgumentException(source + " has no class " + name + " with setups");
    }
    return style;
  }

  /** The sizes and dates of all the files on a class path. */
  static String stamps(List<Path> classPath) throws IOException {
    StringBuilder stamps = new StringBuilder();
    for (Path entry : classPath) {
      try (Stream<Path> files = Files.exists(entry) ? Files.walk(entry) : Stream.empty()) {
        files
            .filter(
                file ->
                    file.equals(entry)
                        ? Files.isRegularFile(file)
                        : file.toString().endsWith(".class") || isResource(file.toString()))
            .sorted()
            .forEach(
                file ->
                    stamps
                        .append(file)
                        .append(file.toFile().length())
                        .append(file.toFile().lastModified()));
      }
    }
    return UUID.nameUUIDFromBytes(stamps.toString().getBytes(UTF_8)).toString();
  }

  private static boolean isResource(String name) {
    int dot = name.lastIndexOf('.');
    return dot >= 0 && RESOURCES.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
  }

  private List<Path> files(Predicate<String> names) throws IOException {
    // A single file may lie in a folder with much else below it.
    try (Stream<Path> files =
        Files.walk(folder(), Files.isDirectory(source) ? Integer.MAX_VALUE : 1)) {
      return files
          .filter(
              file ->
                  !String.valueOf(file.getFileName()).startsWith(".")
                      && names.test(String.valueOf(file.getFileName()))
                      && Files.isRegularFile(file))
          .sorted()
          .toList();
    }
  }

  private List<Path> wholeClassPath() {
    return Stream.concat(
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of),
            classPath.stream())
        .toList();
  }

  private String state() throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.writeBytes((Runtime.version() + " " + strict + stamps(wholeClassPath())).getBytes(UTF_8));
    for (Path file : watched()) {
      // What is rendered into the style's own folder is not part of it.
      if (!file.toString().endsWith(".tex") || Files.isDirectory(source)) {
        all.writeBytes((file + "\0").getBytes(UTF_8));
        all.writeBytes(Files.readAllBytes(file));
      }
    }
    return UUID.nameUUIDFromBytes(all.toByteArray()).toString();
  }

  private void compile(Path classes) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new IllegalArgumentException(
          "a style's source needs a JDK, and this Java has no compiler. Give a compiled class with --classpath instead.");
    }
    if (sources().isEmpty()) {
      throw new IllegalArgumentException("there is no Java file in " + source);
    }
    Path work = Files.createTempDirectory(classes.getParent(), "compiling");
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, wholeClassPath());
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      List<String> options =
          List.of(
              "-g",
              // Concatenation through invokedynamic would slow each start of the style.
              "-XDstringConcat=inline",
              "-d",
              work.toString(),
              "-Axmlsetup.schemas=" + requireNonNullElse(schemas, folder()),
              "-Axmlsetup.strict=" + strict);
      JavaCompiler.CompilationTask task =
          javac.getTask(
              messages, files, null, options, null, files.getJavaFileObjectsFromPaths(sources()));
      task.setProcessors(List.of(new XmlSetupProcessor(), new OptionsProcessor()));
      if (!task.call()) {
        boolean mayLackOthers =
            !Files.isDirectory(source) && messages.toString().contains("cannot find symbol");
        throw new Failure(
            messages
                + (mayLackOthers
                    ? "If the style has several files, name their folder with --style.\n"
                    : ""));
      }
      Files.writeString(work.resolve(MESSAGES), messages.toString());
      Files.move(work, classes, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Another command may have compiled the same at the same time.
      if (!Files.isDirectory(classes)) {
        throw e;
      }
    } finally {
      if (Files.exists(work)) {
        Cache.delete(work);
      }
    }
  }

  /**
   * The class that a single file is named after, or else the one setup class that no other uses.
   */
  private String topmostStyle(Path classes) throws IOException {
    Map<String, String> generated = new TreeMap<>();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(file -> file.toString().endsWith("Renderer.java")).toList()) {
        generated.put(
            classes
                .relativize(file)
                .toString()
                .replace(File.separatorChar, '.')
                .replaceFirst("Renderer\\.java$", ""),
            Files.readString(file));
      }
    }
    List<String> texts = new ArrayList<>(generated.values());
    for (Path file : sources()) {
      texts.add(Files.readString(file));
    }
    List<String> unused = new ArrayList<>();
    for (String name : generated.keySet()) {
      String simple = name.replaceAll(".*\\.", "");
      if (String.valueOf(source.getFileName()).equals(simple + ".java")) {
        return name;
      }
      Pattern use =
          Pattern.compile("\\b" + Pattern.quote(simple) + "Renderer(\\.|::)(table|create)\\b");
      if (texts.stream().noneMatch(text -> use.matcher(text).find())) {
        unused.add(name);
      }
    }
    if (unused.size() == 1 || generated.size() == 1) {
      return unused.isEmpty() ? generated.keySet().iterator().next() : unused.get(0);
    }
    throw new IllegalArgumentException(
        generated.isEmpty()
            ? source + " has no class with an @XmlSetup method"
            : source
                + " has several styles. Choose one with --class: "
                + String.join(", ", unused.isEmpty() ? generated.keySet() : unused));
  }
}
