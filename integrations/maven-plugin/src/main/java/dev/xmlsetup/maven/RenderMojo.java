package dev.xmlsetup.maven;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Destination;
import dev.xmlsetup.Input;
import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Jobs;
import dev.xmlsetup.batch.Progress;
import dev.xmlsetup.batch.Result;
import dev.xmlsetup.internal.files.AssetCopier;
import dev.xmlsetup.spi.Renderers;
import dev.xmlsetup.trace.Coverage;
import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Renders the XML files in a folder with a style of the project, and skips those that are up to
 * date.
 */
@Mojo(
    name = "render",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields
public final class RenderMojo extends AbstractMojo {
  /** The qualified name of the setup class, in the project or in one of its dependencies. */
  @Parameter(property = "xmlsetup.style", required = true)
  String style;

  /** The folder of the documents. Their DTDs, entities and inclusions may lie anywhere in it. */
  @Parameter(property = "xmlsetup.inputDirectory", defaultValue = "${project.basedir}/src/main/xml")
  File inputDirectory;

  /** Where the outputs go, in the same subfolders as their documents. */
  @Parameter(
      property = "xmlsetup.outputDirectory",
      defaultValue = "${project.build.directory}/xmlsetup")
  File outputDirectory;

  /** The documents, as globs relative to the input folder. By default, all XML files. */
  @Parameter(property = "xmlsetup.includes")
  List<String> includes = List.of();

  /**
   * The files and folders to leave out, as such globs: for example, the chapters that a book
   * includes.
   */
  @Parameter(property = "xmlsetup.excludes")
  List<String> excludes = List.of();

  /**
   * Whether the images, stylesheets, scripts and fonts in the input folder are copied to the
   * outputs.
   */
  @Parameter(property = "xmlsetup.copyAssets", defaultValue = "false")
  boolean copyAssets;

  /** The parameters of the style. */
  @Parameter Map<String, String> params = Map.of();

  /** The editions to switch on. */
  @Parameter List<String> selectors = List.of();

  /** Further folders whose files the documents may read. */
  @Parameter List<File> allowedDirectories = List.of();

  /** OASIS XML catalogs. */
  @Parameter List<File> catalogs = List.of();

  /** Entities that the documents use without declaring them, by their names. */
  @Parameter Map<String, String> entities = Map.of();

  /**
   * Limits on the documents, by the names of the constants of {@code Limit}, such as {@code DEPTH}.
   */
  @Parameter Map<String, String> limits = Map.of();

  /** The encoding of the documents, whatever they declare. */
  @Parameter(property = "xmlsetup.inputEncoding")
  @Nullable String inputEncoding;

  /** By how many spaces XML is indented for each level. By default, as the style says. */
  @Parameter(property = "xmlsetup.indent")
  @Nullable Integer indent;

  /** The encoding of the outputs. By default, UTF-8. */
  @Parameter(property = "xmlsetup.outputEncoding")
  @Nullable String outputEncoding;

  /** Where to write the page that tells what each setup did, and what none handled. */
  @Parameter(property = "xmlsetup.report")
  @Nullable File report;

  /** Whether text that no setup writes or reads fails the build. */
  @Parameter(property = "xmlsetup.failOnLostText", defaultValue = "false")
  boolean failOnLostText;

  /** Whether to do nothing. */
  @Parameter(property = "xmlsetup.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
  List<String> compileClassPath = List.of();

  @Parameter(defaultValue = "${project.runtimeClasspathElements}", readonly = true)
  List<String> runtimeClassPath = List.of();

  @Parameter(defaultValue = "${project.build.directory}/xmlsetup-state", readonly = true)
  File stateDirectory;

  @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
  String executionId = "default";

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      return;
    }
    if (!inputDirectory.isDirectory()) {
      throw new MojoFailureException(
          "There is no folder "
              + inputDirectory
              + ". Name the documents' folder in <inputDirectory>.");
    }
    ClassPath classPath =
        new ClassPath(
            Stream.concat(compileClassPath.stream(), runtimeClassPath.stream())
                .distinct()
                .map(Path::of)
                .toList());
    ClassLoader ofMaven = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader classes = classPath.open()) {
      // Libraries that a style calls look up the project's resources in the context class loader.
      // The batch's threads inherit it.
      Thread.currentThread().setContextClassLoader(classes);
      render(configured(Renderers.find(style, classes)), classPath.state());
    } catch (ClassNotFoundException e) {
      throw new MojoFailureException(
          "The style "
              + style
              + " has no renderer. Compile it with the XmlSetup processor, before this goal.",
          e);
    } catch (XmlSetupException | IllegalArgumentException e) {
      throw new MojoFailureException(Failures.describe(e), e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
    } finally {
      Thread.currentThread().setContextClassLoader(ofMaven);
    }
  }

  private Renderer configured(Renderer plain) {
    Loader loader = Loader.standard().allowFilesUnder(inputDirectory.toPath());
    for (File folder : allowedDirectories) {
      loader = loader.allowFilesUnder(folder.toPath());
    }
    for (File catalog : catalogs) {
      loader = loader.withCatalog(catalog.toPath());
    }
    for (Map.Entry<String, String> entity : entities.entrySet()) {
      loader = loader.withEntity(entity.getKey(), requireNonNullElse(entity.getValue(), ""));
    }
    for (Map.Entry<String, String> limit : limits.entrySet()) {
      loader = withLimit(loader, limit.getKey(), limit.getValue());
    }
    Renderer renderer = plain.withLoader(loader).withSelectors(selectors.toArray(String[]::new));
    renderer = indent == null ? renderer : renderer.withIndent(indent);
    renderer =
        outputEncoding == null
            ? renderer
            : renderer.withEncoding(charsetNamed(outputEncoding, "<outputEncoding>"));
    for (Map.Entry<String, String> param : params.entrySet()) {
      // Maven gives null for an empty element.
      renderer = renderer.withParam(param.getKey(), requireNonNullElse(param.getValue(), ""));
    }
    return renderer;
  }

  private static Loader withLimit(Loader loader, String name, @Nullable String value) {
    try {
      return loader.withLimit(Limit.valueOf(name), Long.parseLong(String.valueOf(value)));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "<limits> has "
              + name
              + " with "
              + value
              + ". Give a positive number for one of "
              + List.of(Limit.values())
              + ".",
          e);
    }
  }

  private static Charset charsetNamed(String name, String setting) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          setting + " names " + name + ", which is no encoding that this JVM knows.", e);
    }
  }

  private void render(Renderer plain, String state) throws MojoFailureException, IOException {
    Coverage coverage = new Coverage();
    boolean isCovered = report != null || failOnLostText;
    Renderer renderer = isCovered ? plain.withTrace(coverage) : plain;
    Charset encoding =
        inputEncoding == null ? null : charsetNamed(inputEncoding, "<inputEncoding>");
    Batch batch =
        Batch.of(renderer)
            .skippingUpToDate()
            .dependingOn(state)
            .keepingStateIn(stateDirectory.toPath());
    Jobs jobs =
        Jobs.of(List.of(inputDirectory.toPath()), outputDirectory.toPath(), renderer.format())
            .including(includes.toArray(String[]::new))
            .excluding(excludes.toArray(String[]::new));
    SiteManifest manifest =
        new SiteManifest(stateDirectory.toPath(), executionId, outputDirectory.toPath());
    AssetCopier assets = new AssetCopier();
    Progress end =
        (encoding == null ? batch : batch.withEncoding(encoding))
            .run(
                jobs,
                (result, progress) -> {
                  log(result);
                  assets.spare(result.files());
                  result.files().forEach(file -> manifest.add(result.job().input(), file));
                  result.failure().ifPresent(failure -> manifest.keep(result.job().input()));
                  if (isCovered && result.status() == Result.Status.UP_TO_DATE) {
                    cover(result.job(), renderer, encoding);
                  }
                });
    for (Job asset : copyAssets ? jobs.assets() : List.<Job>of()) {
      if (!assets.isTaken(asset.output())) {
        assets.copy(asset.input(), asset.output());
        manifest.add(asset.input(), asset.output());
      }
    }
    manifest
        .deleteStale()
        .forEach(
            file -> getLog().info("Deleted " + file + ", which is no longer part of the site"));
    getLog()
        .info(
            end.rendered()
                + " rendered, "
                + end.upToDate()
                + " up to date, "
                + end.failed()
                + " failed"
                + (copyAssets ? ", " + assets.copied() + " assets copied" : ""));
    if (report != null) {
      coverage.writePage(report.toPath(), style);
    }
    if (end.failed() > 0 || end.total() == 0) {
      throw new MojoFailureException(
          end.total() == 0
              ? "There is no XML file in " + inputDirectory + "."
              : end.failed() + " of " + end.total() + " documents failed.");
    }
    if (failOnLostText && !coverage.unusedText().isEmpty()) {
      throw new MojoFailureException(
          coverage.unusedText().stream()
              .map(gap -> "\n  " + gap.example() + ": " + gap.element() + ": " + gap.sample())
              .collect(Collectors.joining("", "Text reached no output:", "")));
    }
  }

  private void log(Result result) {
    result
        .warnings()
        .forEach(warning -> getLog().warn(warning.location() + ": " + warning.message()));
    result
        .failure()
        .ifPresent(
            failure -> {
              getLog().error(Failures.describe(failure));
              getLog().debug(failure);
              if (failure instanceof LoadException) {
                getLog()
                    .error(
                        "If "
                            + result.job().input().getFileName()
                            + " is only a part of another document, list it in <excludes>.");
              }
            });
  }

  /**
   * The report and the check are about all documents, so one that is up to date is rendered in
   * memory.
   */
  private static void cover(Job job, Renderer renderer, @Nullable Charset encoding) {
    Input input =
        encoding == null ? Input.of(job.input()) : Input.of(job.input()).withEncoding(encoding);
    renderer
        .withWarningHandler(known -> {})
        .render(
            input, Destination.memory(new HashMap<>(), String.valueOf(job.output().getFileName())));
  }
}
