package dev.xmlsetup.maven;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Destination;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Jobs;
import dev.xmlsetup.batch.Progress;
import dev.xmlsetup.batch.Result;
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

  /** The parameters of the style. */
  @Parameter Map<String, String> params = Map.of();

  /** The editions to switch on. */
  @Parameter List<String> selectors = List.of();

  /** Further folders whose files the documents may read. */
  @Parameter List<File> allowedDirectories = List.of();

  /** OASIS XML catalogs. */
  @Parameter List<File> catalogs = List.of();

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
    try (URLClassLoader classes = classPath.open()) {
      render(configured(Renderers.find(style, classes)), classPath.state());
    } catch (ClassNotFoundException e) {
      throw new MojoFailureException(
          "The style "
              + style
              + " has no renderer. Compile it with the XmlSetup processor, before this goal.",
          e);
    } catch (XmlSetupException | IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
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
    Renderer renderer = plain.withLoader(loader).withSelectors(selectors.toArray(String[]::new));
    renderer = indent == null ? renderer : renderer.withIndent(indent);
    renderer =
        outputEncoding == null ? renderer : renderer.withEncoding(charsetNamed(outputEncoding));
    for (Map.Entry<String, String> param : params.entrySet()) {
      // Maven gives null for an empty element.
      renderer = renderer.withParam(param.getKey(), requireNonNullElse(param.getValue(), ""));
    }
    return renderer;
  }

  private static Charset charsetNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "<outputEncoding> names " + name + ", which is no encoding that this JVM knows.", e);
    }
  }

  private void render(Renderer plain, String state) throws MojoFailureException {
    Coverage coverage = new Coverage();
    boolean isCovered = report != null || failOnLostText;
    Renderer renderer = isCovered ? plain.withTrace(coverage) : plain;
    Progress end =
        Batch.of(renderer)
            .skippingUpToDate()
            .dependingOn(state)
            .keepingStateIn(stateDirectory.toPath())
            .run(
                Jobs.of(
                    List.of(inputDirectory.toPath()), outputDirectory.toPath(), renderer.format()),
                (result, progress) -> {
                  result
                      .warnings()
                      .forEach(
                          warning -> getLog().warn(warning.location() + ": " + warning.message()));
                  result.failure().ifPresent(failure -> getLog().error(failure.getMessage()));
                  // The report and the check are about all documents. Those that are skipped are
                  // not written again.
                  if (isCovered && result.status() == Result.Status.UP_TO_DATE) {
                    renderer
                        .withWarningHandler(known -> {})
                        .render(
                            Input.of(result.job().input()),
                            Destination.memory(
                                new HashMap<>(),
                                String.valueOf(result.job().output().getFileName())));
                  }
                });
    getLog()
        .info(
            end.rendered()
                + " rendered, "
                + end.upToDate()
                + " up to date, "
                + end.failed()
                + " failed");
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
}
