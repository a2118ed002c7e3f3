package dev.xmlsetup.processor.schema;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.testing.RandomLpaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The check of lpaths against schemas. */
class SchemaTest {
  private static final String SCHEMAS = "src/test/resources/schemas";
  private static final String NAMESPACES =
      "namespaces = {@Namespace(prefix = \"xlink\", uri = \"http://www.w3.org/1999/xlink\"), @Namespace(prefix = \"m\", uri = \"http://www.w3.org/1998/Math/MathML\"), @Namespace(prefix = \"n\", uri = \"urn:notes\"), @Namespace(prefix = \"o\", uri = \"urn:other\")}";

  private static Javac compile(String folder, String schema, String members) {
    return Javac.compile(
        List.of(
            "-Axmlsetup.schemas=" + folder,
            "-proc:only",
            "-Xmaxerrs",
            "10000",
            "-Xmaxwarns",
            "10000"),
        List.of(),
        "@SuppressWarnings({\"xmlsetup:overridden\", \"xmlsetup:root-only\", \"xmlsetup:position-in-document\", \"xmlsetup:unbound-prefix\"}) @XmlSetups(schema = \""
            + schema
            + "\", "
            + NAMESPACES
            + ") class Style {\n"
            + members
            + "\n}");
  }

  private static String setups(List<String> lpaths) {
    return IntStream.range(0, lpaths.size())
        .mapToObj(i -> "@XmlSetup(" + Javac.literal(lpaths.get(i)) + ") void m" + i + "() {}")
        .collect(joining("\n"));
  }

  /** Each row is an lpath, and after " => " a part of its message if it is wrong. */
  private static void check(String folder, String schema, String table) {
    List<String[]> rows = table.lines().map(line -> line.split(" => ", -1)).toList();
    Javac compiled = compile(folder, schema, setups(rows.stream().map(row -> row[0]).toList()));
    for (int i = 0; i < rows.size(); i++) {
      long line = i + 2L;
      String[] row = rows.get(i);
      List<String> said =
          compiled.compilation.diagnostics().stream()
              .filter(each -> each.getLineNumber() == line)
              .map(each -> each.getMessage(Locale.ROOT))
              .toList();
      assertThat(said)
          .as("%s in %s", row[0], schema)
          .hasSize(row.length - 1)
          .allSatisfy(message -> assertThat(message).contains(row[1]));
    }
    assertThat(compiled.tags()).doesNotContain("schema-unreadable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JATS-journalpublishing1.dtd", "xsd/JATS-journalpublishing1.xsd"})
  void jats(String schema) {
    check(
        Documents.corpus().resolve("schemas/jats-1.0").toString(),
        schema,
        """
        sec/title
        sec/titel => Did you mean title?
        titel => Did you mean title?
        body/article-title => It can stand in: element-citation
        xref[@ref-type=='bibr']
        xref[@ref-type=='biblio'] => is never 'biblio'
        xref[@reftype] => Did you mean ref-type?
        ext-link[@xlink:href]
        ext-link[@href] => has no attribute href
        m:math//m:mi[@mathvariant]
        m:title => unknown-element
        p[@xml:lang and not(@rid)]
        td/../../../..""");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtd/4.5/docbookx.dtd", "dtd/5.0/docbook.dtd", "xsd/5.0/docbook.xsd"})
  void docBook(String schema) {
    String folder = "/usr/share/xml/docbook/schema";
    assumeTrue(
        Files.exists(Path.of(folder, schema)), "needs Debian's docbook-xml and docbook5-xml");
    check(
        folder,
        schema,
        """
        chapter/title
        {#intro para}
        chapter/titel => Did you mean title?
        chapter/row => It can stand in: tbody, tfoot, thead
        orderedlist[@numeration=='arabic']
        orderedlist[@numeration=='arabik'] => Did you mean arabic?""");
  }

  @Test
  void wildcardsSubstitutionGroupsDerivedTypesAndNamespacesRaiseNoFalseAlarm() {
    check(
        SCHEMAS,
        "notes.xsd",
        """
        notes/warning
        note/title
        n:note/n:source[@page]
        extra/anything/at[@all]
        extra//titel
        o:thing/more
        note/ancestor::extra
        note[@kind=='todo' or @o:free]
        notes/block => unknown-element
        note/titel => Did you mean title?
        notes/title => It can stand in: note, warning
        extra/n:title => impossible-path
        whatever => wildcard-only""");
  }

  @Test
  void parametersAndBodiesAreChecked() {
    Function<String, List<String>> tags =
        members ->
            Javac.compile(
                    List.of("-Axmlsetup.schemas=" + SCHEMAS),
                    List.of(),
                    "@XmlSetups(schema = \"book.dtd\", introduces = {\"made\", \"@number\"}) class Style {"
                        + members
                        + "}")
                .tags();
    assertThat(
            tags.apply(
                """
        enum Kind { PLAIN, TO_DO }
        record Item(@Att Kind kind, @Select("/title") String title) {}
        @XmlSetup("sec") void a(@Att String id, @Att int number, @Select("/made/title") String t, @Select("/note") List<Item> items, XmlNode node) { node.all("note[@kind=='plain']"); }
        @XmlSetup("free/book") void b() {}
        @XmlSetup(name = "any") void c(@Att String kind, @Select("/title") String title) {}"""))
        .isEmpty();
    assertThat(tags.apply("@XmlSetup(\"title\") void a(@Att String id) {}"))
        .containsExactly("unknown-attribute");
    assertThat(tags.apply("@XmlSetup(\"p\") void a(@Select(\"/sec\") String s) {}"))
        .containsExactly("impossible-path");
    assertThat(
            tags.apply(
                "record R(@Att String kynd) {} @XmlSetup(\"sec\") void a(@Select(\"/note\") R r) {}"))
        .containsExactly("unknown-attribute");
    assertThat(
            tags.apply(
                "enum K { PLAIN } @XmlSetup(\"sec\") void a(@Select(\"note/attribute(kind)\") K k) {}"))
        .containsExactly("incomplete-enum");
    assertThat(
            tags.apply(
                "enum K { PLAIN } @XmlSetup(\"note[@kind=='plain']\") void a(@Att K kind) {}"))
        .isEmpty();
    assertThat(tags.apply("@XmlSetup(\"p\") void a(XmlNode p) { p.text(\"../titel\"); }"))
        .containsExactly("unknown-element");
  }

  @Test
  void aSchemaIsFoundAsAResourceOrListsWhereItWasSought() {
    assertThat(compile("", "schemas/book.dtd", "@XmlSetup(\"titel\") void m() {}").tags())
        .containsExactly("unknown-element");
    assertThat(compile("some-folder", "none.dtd", "").errors())
        .singleElement()
        .asString()
        .contains(
            "some-folder" + File.separator + "none.dtd",
            "the resource none.dtd",
            "-Axmlsetup.schemas");
  }

  @Test
  void aRemoteModuleIsAnErrorAndNoConnection(@TempDir Path folder) throws IOException {
    Documents.write(folder, "remote.dtd", "<!ENTITY % m SYSTEM 'http://example.invalid/m.ent'>%m;");
    assertThat(compile(folder.toString(), "remote.dtd", "").errors())
        .singleElement()
        .asString()
        .contains("no connection is opened");
    Documents.write(folder, "m.ent", "<!ELEMENT a EMPTY>");
    assertThat(compile(folder.toString(), "remote.dtd", "@XmlSetup(\"a\") void m() {}").errors())
        .isEmpty();
  }

  /**
   * The lpaths use only names and enumerated values that the schema has, as any other is a mistake
   * wherever it stands.
   */
  @Property(seed = "1", tries = 6, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void anLpathThatMatchesInAValidDocumentIsNeverRefused(@ForAll long seed) throws Exception {
    Path sample = Path.of(SCHEMAS, "letters.xml");
    javax.xml.validation.SchemaFactory.newDefaultInstance()
        .newSchema(new File(SCHEMAS, "letters.xsd"))
        .newValidator()
        .validate(new javax.xml.transform.stream.StreamSource(sample.toFile()));
    XmlNode root = Documents.load(sample);
    RandomLpaths random = new RandomLpaths(seed);
    Map<Boolean, List<String>> matching =
        Stream.generate(random::lpath)
            .filter(lpath -> !lpath.matches(".*(@s[!=]='(red|a)'|'(red|a)'[!=]=@s).*"))
            .limit(600)
            .collect(Collectors.partitioningBy(lpath -> root.has(lpath)));
    assertThat(matching.get(true)).hasSizeGreaterThan(50);
    for (String schema : List.of("letters.dtd", "letters.xsd")) {
      assertThat(compile(SCHEMAS, schema, setups(matching.get(true))).errors()).isEmpty();
      assertThat(compile(SCHEMAS, schema, setups(matching.get(false))).tags())
          .contains("impossible-path");
    }
  }
}
