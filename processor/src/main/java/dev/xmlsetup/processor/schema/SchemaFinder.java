package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.TypeNames;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds and reads each schema once. */
public final class SchemaFinder {
  /** Folders in which schemas are looked up, separated as in a class path. */
  public static final String FOLDERS_OPTION = "xmlsetup.schemas";

  /** The schema of classes that name none. */
  public static final String DEFAULT_OPTION = "xmlsetup.defaultSchema";

  private static final List<JavaFileManager.Location> RESOURCES =
      List.of(
          StandardLocation.CLASS_OUTPUT,
          StandardLocation.SOURCE_PATH,
          StandardLocation.CLASS_PATH,
          StandardLocation.ANNOTATION_PROCESSOR_PATH);

  private final ProcessingEnvironment environment;
  private final Map<URI, Schema> read = new HashMap<>();
  private final Map<String, URI> found = new HashMap<>();

  /** A schema that cannot be found or read. */
  public static final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    Unreadable(String problem) {
      super(problem);
    }
  }

  public SchemaFinder(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  public Optional<Schema> of(SetupClass model) throws Unreadable {
    String name =
        model.settings().schema().isEmpty()
            ? requireNonNullElse(environment.getOptions().get(DEFAULT_OPTION), "")
            : model.settings().schema();
    if (name.isEmpty()) {
      return Optional.empty();
    }
    SetupClass naming =
        model.chain().stream()
            .filter(member -> member.settings().sites().containsKey("schema"))
            .findFirst()
            .orElse(model);
    String inPackage = TypeNames.packageOf(naming.type()).replace('.', '/');
    String key = inPackage + " " + name;
    if (!found.containsKey(key)) {
      found.put(key, find(name, inPackage));
    }
    URI location = requireNonNull(found.get(key));
    if (!read.containsKey(location)) {
      read.put(location, read(name, location, folders()));
    }
    return Optional.ofNullable(read.get(location));
  }

  /** Reads a schema outside a compilation. */
  public static Schema read(Path file) throws Unreadable {
    return read(file.toString(), file.toUri(), List.of());
  }

  private static Schema read(String name, URI location, List<Path> folders) throws Unreadable {
    LocalFiles files = new LocalFiles(location, folders);
    try {
      return switch (name.toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "")) {
        case "xsd" -> XsdReader.read(location, files);
        case "rng" -> RelaxNgReader.read(location, files, false);
        case "rnc" -> RelaxNgReader.read(location, files, true);
        default -> DtdReader.read(location, files);
      };
    } catch (IOException | UncheckedIOException e) {
      throw new Unreadable("The schema " + name + " cannot be read: " + e.getMessage());
    }
  }

  private List<Path> folders() {
    String folders = requireNonNullElse(environment.getOptions().get(FOLDERS_OPTION), "");
    return Arrays.stream(folders.split(File.pathSeparator, -1))
        .filter(folder -> !folder.isBlank())
        .map(folder -> Path.of(folder).toAbsolutePath())
        .toList();
  }

  private URI find(String name, String inPackage) throws Unreadable {
    String relative = name.replaceFirst("^/", "");
    List<String> sought = new ArrayList<>();
    for (Path folder : folders()) {
      sought.add(folder + File.separator + relative);
      if (new File(folder.toFile(), relative).isFile()) {
        return folder.resolve(relative).toUri();
      }
    }
    for (String resource :
        name.startsWith("/") || inPackage.isEmpty()
            ? List.of(relative)
            : List.of(inPackage + "/" + relative, relative)) {
      sought.add(
          "the resource "
              + resource
              + ", in the class output and on the source, class and processor paths");
      for (JavaFileManager.Location location : RESOURCES) {
        URI uri = resource(location, resource);
        if (uri != null) {
          return uri;
        }
      }
    }
    throw new Unreadable(
        "The schema "
            + name
            + " is not found. It was sought as:\n  "
            + String.join("\n  ", sought)
            + "\nGive its folder with -A"
            + FOLDERS_OPTION
            + "=FOLDER. Maven also finds it among the resources. Gradle does not, and needs an absolute path, as in file('src/main/resources').");
  }

  private @Nullable URI resource(JavaFileManager.Location location, String name) {
    try {
      javax.tools.FileObject file = environment.getFiler().getResource(location, "", name);
      file.openInputStream().close();
      return file.toUri();
    } catch (IOException | RuntimeException notThere) {
      // Compilers throw all kinds of things for a location that the build has not set.
      return null;
    }
  }
}
