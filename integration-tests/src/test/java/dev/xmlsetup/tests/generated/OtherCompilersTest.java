package dev.xmlsetup.tests.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xmlsetup.Input;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.processor.OptionsProcessor;
import dev.xmlsetup.processor.XmlSetupProcessor;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Eclipse compiler, libraries in jars, and what Gradle asks of a processor. */
class OtherCompilersTest {
  private static final String BASE =
      """
      package lib; @XmlSetups(format = Format.TEXT) public class Base {
        public record Pair(@Att String k, @Select("/v") int v) {}
        @XmlSetup("a") void zebra(Out out) { out.text("first"); }
        @XmlSetup("r/a") protected void monkey(Out out) { out.text("second>").next(); }
        @XmlSetup("r/a[@k]") public void ant(Out out) { out.text("third>").next(); }
      }""";
  private static final String SUB =
      """
      package app; public class Sub extends lib.Base {
        @XmlSetup("a[@k=='x']") void yak(@Select(".") Pair pair, Out out) { out.text(pair.k() + pair.v() + ">").next(); }
        @XmlSetup("a[@k=='x'][v]") void bee(Out out) { out.text("own>").next(); }
      }""";

  @TempDir Path folder;

  private static JavaCompiler compiler(String name) {
    return name.equals("ecj") ? new EclipseCompiler() : ToolProvider.getSystemJavaCompiler();
  }

  /** Compiles into a new folder, and returns the errors. */
  private String compile(
      JavaCompiler compiler, String target, List<Processor> processors, String source)
      throws IOException {
    Path file =
        Documents.write(
            folder,
            "src/" + Javac.nameOf(source).replace('.', '/') + ".java",
            Javac.withImports(source));
    String out = Files.createDirectories(folder.resolve(target)).toString();
    String classPath =
        Stream.concat(
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)),
                Stream.of(folder.resolve("lib.jar").toString()))
            .filter(entry -> new File(entry).exists() && !entry.isEmpty())
            .collect(joining(File.pathSeparator));
    List<String> options =
        new ArrayList<>(
            List.of(
                "-source",
                "17",
                "-target",
                "17",
                "-nowarn",
                "-classpath",
                classPath,
                "-d",
                out,
                "-s",
                out));
    if (processors.isEmpty()) {
      options.add("-proc:none");
    }
    StringWriter log = new StringWriter();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              log, files, null, options, null, files.getJavaFileObjects(file.toFile()));
      task.setProcessors(processors);
      return task.call() ? "" : "failed: " + log;
    }
  }

  private String compile(String compiler, String target, String source) throws IOException {
    return compile(compiler(compiler), target, List.of(new XmlSetupProcessor()), source);
  }

  private void jarTheLibrary() {
    assertThat(
            java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cf",
                    folder.resolve("lib.jar").toString(),
                    "-C",
                    folder.resolve("lib").toString(),
                    "."))
        .isZero();
  }

  private String render(String renderer, String xml) throws IOException, ClassNotFoundException {
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {
              folder.resolve("app").toUri().toURL(), folder.resolve("lib.jar").toUri().toURL()
            },
            getClass().getClassLoader())) {
      return Javac.create(loader.loadClass(renderer)).renderToString(Input.text(xml));
    }
  }

  @Test
  void ecjGeneratesTheSameCode() throws IOException {
    assertThat(
            compile("ecj", "app", Documents.read(GeneratedCodeTest.GOLDEN.resolve("Article.java"))))
        .isEmpty();
    assertThat(Documents.read(folder.resolve("app/journal/ArticleRenderer.java")))
        .isEqualTo(Documents.read(GeneratedCodeTest.GOLDEN.resolve("ArticleRenderer.java")));
  }

  @ParameterizedTest
  @CsvSource({"javac, javac", "javac, ecj", "ecj, javac", "ecj, ecj"})
  void setupsFromAJarKeepTheirOrder(String forLibrary, String forApplication) throws Exception {
    assertThat(compile(forLibrary, "lib", BASE)).isEmpty();
    jarTheLibrary();
    assertThat(compile(forApplication, "app", SUB)).isEmpty();
    assertThat(render("app.SubRenderer", "<r><a k='x'><v>1</v></a></r>"))
        .isEqualTo("own>x1>third>second>first");
  }

  @Test
  void aLibraryThatWasCompiledWithoutTheProcessorIsAnError() throws IOException {
    assertThat(compile(compiler("javac"), "lib", List.of(), BASE)).isEmpty();
    jarTheLibrary();
    assertThat(compile("javac", "app", SUB)).contains("[xmlsetup:no-renderer]", "lib.BaseRenderer");
  }

  @Test
  void underEcjAWrongLpathInABodyFailsAtFirstUseWithTheSameMessage() throws IOException {
    String source =
        "class Style { @XmlSetup(\"a\") void m(XmlNode node) { node.all(\"/titel[\"); } }";
    assertThat(compile("ecj", "app", source)).isEmpty();
    assertThat(
            catchThrowableOfType(RenderException.class, () -> render("StyleRenderer", "<a/>"))
                .getCause()
                .getMessage())
        .isEqualToIgnoringWhitespace(Javac.compile(source).errors().get(0));
    assertThat(compile("ecj", "other", "class Style { @XmlSetup(\"a[\") void m() {} }"))
        .contains("[xmlsetup:lpath-syntax]");
  }

  /** Wraps the environment as Gradle does, to see each file that is made. */
  private static final class Watching implements ProcessingEnvironment {
    private final ProcessingEnvironment delegate;
    private final List<List<String>> origins;

    Watching(ProcessingEnvironment delegate, List<List<String>> origins) {
      this.delegate = delegate;
      this.origins = origins;
    }

    @Override
    public Filer getFiler() {
      return (Filer)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {Filer.class},
              (proxy, method, arguments) -> {
                if (arguments[arguments.length - 1] instanceof Element[] elements) {
                  origins.add(Arrays.stream(elements).map(Element::toString).toList());
                }
                return method.invoke(delegate.getFiler(), arguments);
              });
    }

    @Override
    public Map<String, String> getOptions() {
      return delegate.getOptions();
    }

    @Override
    public javax.annotation.processing.Messager getMessager() {
      return delegate.getMessager();
    }

    @Override
    public javax.lang.model.util.Elements getElementUtils() {
      return delegate.getElementUtils();
    }

    @Override
    public javax.lang.model.util.Types getTypeUtils() {
      return delegate.getTypeUtils();
    }

    @Override
    public javax.lang.model.SourceVersion getSourceVersion() {
      return delegate.getSourceVersion();
    }

    @Override
    public Locale getLocale() {
      return delegate.getLocale();
    }
  }

  @Test
  void isIsolatingAndStillChecksBodiesInAWrappedEnvironment() throws IOException {
    List<List<String>> origins = new ArrayList<>();
    Processor real = new XmlSetupProcessor();
    Processor wrapped =
        (Processor)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Processor.class},
                (proxy, method, arguments) ->
                    method.invoke(
                        real,
                        method.getName().equals("init")
                            ? new Object[] {
                              new Watching((ProcessingEnvironment) arguments[0], origins)
                            }
                            : arguments));
    assertThat(
            compile(
                compiler("javac"),
                "app",
                List.of(wrapped),
                "class Style { @XmlSetup(\"a\") void m(XmlNode node) { node.all(\"b[\"); } }"))
        .contains("[xmlsetup:lpath-syntax]");
    assertThat(origins).containsExactly(List.of("Style"), List.of("Style"));
    assertThat(
            XmlSetupProcessor.class.getResourceAsStream(
                "/META-INF/gradle/incremental.annotation.processors"))
        .hasContent(
            XmlSetupProcessor.class.getName()
                + ",isolating\n"
                + OptionsProcessor.class.getName()
                + ",isolating\n");
  }
}
