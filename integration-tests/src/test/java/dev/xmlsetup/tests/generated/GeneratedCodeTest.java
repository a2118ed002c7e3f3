package dev.xmlsetup.tests.generated;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.tests.support.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedCodeTest {
  static final Path GOLDEN = Samples.RESOURCES.resolve("golden");

  /** Run with -Dgolden=update to accept a change. */
  @Test
  void matchesTheGoldenFile() throws IOException {
    Javac compiled = Javac.compile(Documents.read(GOLDEN.resolve("Article.java")));
    assertThat(compiled.warnings()).isEmpty();
    if ("update".equals(System.getProperty("golden"))) {
      Files.writeString(
          GOLDEN.resolve("ArticleRenderer.java"), compiled.generated("journal.ArticleRenderer"));
    }
    assertThat(compiled.generated("journal.ArticleRenderer"))
        .isEqualTo(Documents.read(GOLDEN.resolve("ArticleRenderer.java")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"e%d", "e[@k=='%d']", "**[@k=='%d']", "r/e%d/."})
  void twoThousandSetupsStayWithinWhatTheJitCompiles(String lpath, @TempDir Path folder)
      throws IOException {
    Javac style =
        Javac.members(
            IntStream.range(0, 2000)
                .mapToObj(
                    i ->
                        "@XmlSetup(\""
                            + lpath.replace("%d", "" + i)
                            + "\") void m"
                            + i
                            + "(@Att int k, @Select(\"/c"
                            + i
                            + "\") String c, Out out) { out.text(k - "
                            + i
                            + ").text(c); }")
                .collect(joining("\n")));
    String name = lpath.contains("e%d") ? "e%d" : "e";
    assertThat(
            style.render(
                "<r>"
                    + IntStream.range(0, 2000)
                        .mapToObj(
                            i ->
                                ("<" + name + " k='%d'><c%d>.</c%d></" + name + ">")
                                    .replace("%d", "" + i))
                        .collect(joining())
                    + "</r>"))
        .isEqualTo("0.".repeat(2000));
    Path table = folder.resolve("Table.class");
    try (InputStream bytes =
        style
            .compilation
            .generatedFile(StandardLocation.CLASS_OUTPUT, "StyleRenderer$GeneratedTable.class")
            .orElseThrow()
            .openInputStream()) {
      Files.copy(bytes, table);
    }
    StringWriter listing = new StringWriter();
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(new PrintWriter(listing), new PrintWriter(listing), "-c", "-p", table.toString());
    assertThat(
            Pattern.compile("(?m)^ +(\\d+): [a-z]")
                .matcher(listing.toString())
                .results()
                .mapToInt(offset -> Integer.parseInt(offset.group(1)))
                .max()
                .orElseThrow())
        .isBetween(500, 7990);
  }

  @Test
  void nestedGenericAbstractAndOverloaded() {
    Javac compiled =
        Javac.compile(
            """
        package p; class Outer<O> {
          @XmlSetups(format = Format.TEXT)
          abstract static class Base<T extends Comparable<T>> {
            @XmlSetup("a") abstract void m(Out out);
            @XmlSetup("b") void m(XmlNode node, Out out) { out.text("node"); }
            @XmlSetup("c") void m(@Att String k, Out out) { out.text(k); }
            @Deprecated @XmlSetup("d") protected static <X extends Exception> void generic(Out out) throws X { out.text("static"); }
          }
          static final class Sub<T extends Comparable<T>> extends Base<T> {
            @Override void m(Out out) { out.text("sub"); }
            @XmlSetup("e") void e(Out out) { out.text("e"); }
          }
          class Inner { @XmlSetup("a") void m() {} }
          record Needy(String word) { @XmlSetup("a") void m(Out out) { out.text(word); } }
          static class Failing { Failing() throws Exception {} @XmlSetup("a") void m() {} }
          public static String run() { return Outer_NeedyRenderer.create(() -> new Needy("given")).renderToString(Input.text("<a/>")); }
        }""");
    assertThat(compiled.warnings()).isEmpty();
    assertThat(
            compiled
                .renderer("p.Outer_Sub")
                .renderToString(Input.text("<r><a/> <b/> <c k='k'/> <d/> <e/></r>")))
        .isEqualTo("sub node k static e");
    for (String needsSupplier : List.of("Base", "Inner", "Needy", "Failing")) {
      assertThat(compiled.load("p.Outer_" + needsSupplier + "Renderer").getMethods())
          .filteredOn(method -> method.getName().equals("create"))
          .singleElement()
          .matches(method -> method.getParameterCount() == 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "package p;"})
  void usersClassesMayHaveOurNames(String inPackage) {
    String header = inPackage + " import dev.xmlsetup.annotations.*; ";
    Javac compiled =
        Javac.compile(
            header + "class String {}",
            header + "class Object {}",
            header + "class Override {}",
            header + "enum Values { X }",
            header + "enum P { X }",
            header
                + """
        class Out {
          @XmlSetup("p") void m(@Select("/q/count()") java.lang.String count, @Att Values k, @Att("k") P again, dev.xmlsetup.Out out) { out.text(count + k + again); }
        }""");
    assertThat(
            compiled
                .renderer(inPackage.isEmpty() ? "Out" : "p.Out")
                .renderToString(Input.text("<p k='x'><q/></p>")))
        .isEqualTo("1XX");
  }

  @Test
  void anyCharacterMayStandInAnLpath() throws IOException {
    String odd = "\" \\ \\u000a $L $1 */ /* é𝑥 %s";
    Javac style =
        Javac.members(
            "@XmlSetup("
                + Javac.literal("class|ü-1|switch[@k=='" + odd + "'\n]")
                + ") void $m(@Select("
                + Javac.literal("/b[text()=='" + odd + "']")
                + ") String b, Out out) { out.text(b); }");
    assertThat(style.render("<ü-1 k='" + odd + "'><b>" + odd + "</b></ü-1>")).isEqualTo(odd);
    assertThat(style.generated("StyleRenderer")).matches("(?s)\\p{ASCII}*");
  }

  @Test
  void aSubclassInAnotherPackageInheritsPackagePrivateSetups() {
    Javac compiled =
        Javac.compile(
            "package a; public class Base { @XmlSetup(\"a\") void m(Out out) { out.text(\"base\"); } }",
            "package b; class Sub extends a.Base { @XmlSetup(\"b\") void m(Out out) { out.text(\"sub\"); } }");
    assertThat(compiled.renderer("b.Sub").renderToString(Input.text("<r><a/><b/></r>")))
        .isEqualTo("basesub");
  }

  @Test
  void waitsForTypesThatAnotherProcessorWrites() {
    Javac compiled =
        Javac.compile(
            List.of(),
            List.of(new LateWriter()),
            """
        package p; class Style extends Late {
          @XmlSetup(Late.PATH) void m(@Att Optional<Kind> k, Out out) { out.text(k.orElseThrow().name()); }
        }""");
    assertThat(compiled.renderer("p.Style").renderToString(Input.text("<r><a/><b k='one'/></r>")))
        .isEqualTo("lateONE");
  }

  /** Writes a superclass in the first round and a parameter's type in the second. */
  private static final class LateWriter extends javax.annotation.processing.AbstractProcessor {
    private final Deque<String> sources =
        new ArrayDeque<>(
            List.of(
                "package p; class Late { static final String PATH = \"b\"; @XmlSetup(\"a\") void a(Out out) { out.text(\"late\"); } }",
                "package p; enum Kind { ONE }"));

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public javax.lang.model.SourceVersion getSupportedSourceVersion() {
      return javax.lang.model.SourceVersion.latestSupported();
    }

    @Override
    public boolean process(
        Set<? extends javax.lang.model.element.TypeElement> annotations,
        javax.annotation.processing.RoundEnvironment round) {
      if (!sources.isEmpty()) {
        try (Writer file =
            processingEnv
                .getFiler()
                .createSourceFile(Javac.nameOf(sources.getFirst()))
                .openWriter()) {
          file.write(Javac.withImports(sources.removeFirst()));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void theMarkedOverloadIsTheOneThatIsCalled() {
    Javac compiled =
        Javac.members(
            """
        record Size(@Att Long n) { Size(long n) { this(Long.valueOf(-1)); } }
        @LpathFunction boolean big(double x, boolean b) { return b && x > 1; }
        boolean big(int x, boolean b) { return false; }
        boolean big(Object x, Object b) { return false; }
        @XmlSetup("a[big(count(b), @n) and big(2, @n)]") void a(XmlNode a, @Select(".") Size size, Out out) {
          out.text(a.count("self::*[big(count(b), @n)]")).text(size.n());
        }
        @XmlSetup("c") void m(@Att Integer n, Out out) { out.text(" boxed"); }
        @XmlSetup("d") void m(@Att int n, Out out) { out.text(" plain"); }""");
    assertThat(compiled.warnings()).isEmpty();
    assertThat(compiled.render("<r><a n='7'><b/><b/></a><c n='1'/><d n='1'/></r>"))
        .isEqualTo("17 boxed plain");
  }

  @Test
  void aStringMayHoldALineEnd() {
    assertThat(
            Javac.members(
                    "@XmlSetup(\"a[text()=='x\\ny']\") void m(Out out) { out.text(\"hit\"); }")
                .render("<r><a>x\ny</a><a>y</a></r>"))
        .isEqualTo("hity");
  }

  @Test
  void aConstructorMayThrowUncheckedExceptions() {
    assertThat(
            Javac.members("Style() throws IllegalStateException, AssertionError {}")
                .render("<a>t</a>"))
        .isEqualTo("t");
  }
}
