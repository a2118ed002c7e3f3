package dev.xmlsetup.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.processor.OptionsProcessor;
import dev.xmlsetup.processor.XmlSetupProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Compiles setup classes in memory with the processor, and loads their renderers. */
public final class Javac {
  public static final String IMPORTS =
      "import dev.xmlsetup.*; import dev.xmlsetup.annotations.*; import java.util.*; import java.math.*; ";
  private static final Pattern TYPE = Pattern.compile("(?:class|record|enum|interface) (\\w+)");
  private static final Pattern PACKAGE = Pattern.compile("package ([\\w.]+);");

  public final Compilation compilation;
  private final ClassLoader loader;

  /** A class is taken from the first compilation that has it. */
  private Javac(Compilation... compilations) {
    this.compilation = compilations[0];
    this.loader =
        new ClassLoader(Javac.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            try (InputStream file =
                Arrays.stream(compilations)
                    .flatMap(
                        one ->
                            one
                                .generatedFile(
                                    StandardLocation.CLASS_OUTPUT,
                                    name.replace('.', '/') + ".class")
                                .stream())
                    .findFirst()
                    .orElseThrow(() -> new ClassNotFoundException(name))
                    .openInputStream()) {
              byte[] bytes = file.readAllBytes();
              return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
  }

  /** The usual imports are added without moving any line. */
  public static Javac compile(String... sources) {
    return compile(List.of(), List.of(), sources);
  }

  public static Javac compile(List<String> options, List<Processor> others, String... sources) {
    List<Processor> processors = new ArrayList<>(others);
    processors.add(new XmlSetupProcessor());
    processors.add(new OptionsProcessor());
    List<String> all = new ArrayList<>(options);
    all.add("-Xlint:all");
    return new Javac(
        Compiler.javac()
            .withProcessors(processors)
            .withOptions(all)
            .compile(
                Arrays.stream(sources)
                    .map(
                        source ->
                            JavaFileObjects.forSourceString(nameOf(source), withImports(source)))
                    .toList()));
  }

  public static String withImports(String source) {
    Matcher inPackage = PACKAGE.matcher(source);
    return source.contains("import ") && source.contains("dev.xmlsetup")
        ? source
        : inPackage.find() ? inPackage.replaceFirst("$0 " + IMPORTS) : IMPORTS + source;
  }

  public static String nameOf(String source) {
    Matcher inPackage = PACKAGE.matcher(source);
    return (inPackage.find() ? inPackage.group(1) + "." : "")
        + TYPE.matcher(source.replaceAll("\"[^\"\n]*\"|//.*", ""))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
  }

  /** A class of plain text, with these members. */
  public static Javac members(String members) {
    return compile("@XmlSetups(format = Format.TEXT) class Style {\n" + members + "\n}");
  }

  public static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  /** These classes in place of their older versions, as after a partial build. */
  public Javac over(Javac older) {
    return new Javac(compilation, older.compilation);
  }

  public List<String> errors() {
    return texts(compilation.errors());
  }

  public List<String> warnings() {
    return texts(compilation.warnings());
  }

  /** The tags of all errors and warnings. */
  public List<String> tags() {
    return texts(compilation.diagnostics()).stream()
        .filter(text -> text.startsWith("[xmlsetup:"))
        .map(text -> text.substring(10, text.indexOf(']')))
        .toList();
  }

  public Class<?> load(String name) {
    assertThat(errors()).isEmpty();
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  public Renderer renderer(String name) {
    return create(load(name + "Renderer"));
  }

  public static Renderer create(Class<?> generated) {
    try {
      return (Renderer) generated.getMethod("create").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  public String render(String xml) {
    return renderer("Style").renderToString(Input.text(xml));
  }

  public String generated(String renderer) throws IOException {
    return compilation.generatedSourceFile(renderer).orElseThrow().getCharContent(true).toString();
  }

  private static List<String> texts(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    return diagnostics.stream().map(diagnostic -> diagnostic.getMessage(Locale.ROOT)).toList();
  }
}
