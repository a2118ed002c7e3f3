package dev.xmlsetup.cli;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.Limit;
import dev.xmlsetup.Loader;
import dev.xmlsetup.internal.node.StandardLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how documents are read. */
final class InputOptions {
  static final Path STANDARD_STREAM = Path.of("-");

  @Option(
      names = "--allow",
      paramLabel = "FOLDER",
      description =
          "Also reads DTDs, entities and inclusions under this folder. The document's own folder is always allowed.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      description = "Resolves identifiers through an OASIS XML catalog.")
  List<Path> catalogs = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "CHARSET",
      description = "Reads the inputs in this encoding, whatever they declare.")
  @Nullable Charset encoding;

  @Option(names = "--entity", paramLabel = "NAME=TEXT", description = "Adds an entity.")
  Map<String, String> entities = new LinkedHashMap<>();

  @Option(
      names = "--limit",
      paramLabel = "LIMIT=N",
      description =
          "Sets a limit: DEPTH, ATTRIBUTE_SIZE, ATTRIBUTE_COUNT, TEXT_SIZE, ENTITY_EXPANSION, INCLUSION or UNPACKED_SIZE.")
  Map<Limit, Long> limits = new LinkedHashMap<>();

  @Option(
      names = "--lossless",
      description = "Copies to XML what a style does not change, as it was written.")
  boolean lossless;

  @Option(names = "--no-xinclude", description = "Leaves each xi:include in the document.")
  boolean noXInclude;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** A value that makes no loader is a mistake in the command line. */
  Loader loader() {
    try {
      return configuredLoader();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(requireNonNull(command).commandLine(), e.getMessage(), e);
    }
  }

  private Loader configuredLoader() {
    Loader loader =
        StandardLoader.INSTANCE.withUnpacker(DumpUnpacker.INSTANCE).allowFilesBesideInput();
    loader = lossless ? loader.lossless() : noXInclude ? loader.withoutXInclude() : loader;
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new IllegalArgumentException("--allow: there is no folder " + folder);
      }
      loader = loader.allowFilesUnder(folder);
    }
    for (Path catalog : catalogs) {
      if (!Files.isRegularFile(catalog)) {
        throw new IllegalArgumentException("--catalog: there is no file " + catalog);
      }
      loader = loader.withCatalog(catalog);
    }
    for (Map.Entry<String, String> entity : entities.entrySet()) {
      loader = loader.withEntity(entity.getKey(), entity.getValue());
    }
    for (Map.Entry<Limit, Long> limit : limits.entrySet()) {
      loader = loader.withLimit(limit.getKey(), limit.getValue());
    }
    return loader;
  }

  Input input(Path file, Streams streams) {
    Input input =
        file.equals(STANDARD_STREAM) ? Input.of(streams.in()).named("<stdin>") : Input.of(file);
    return encoding == null ? input : input.withEncoding(encoding);
  }
}
