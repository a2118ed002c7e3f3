package dev.xmlsetup.tests.xpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.RecordReader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.trace.SetupInfo;
import dev.xmlsetup.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** XPaths in annotations, beside the other features of a style. */
class XPathSetupsTest {
  private static final String NOTE = "<p>a<!--b--><?c d?><i>e</i></p>";

  private final List<Warning> warnings = new ArrayList<>();

  private String render(Javac compiled, String xml) {
    assertThat(compiled.warnings()).isEmpty();
    return compiled
        .renderer("Style")
        .withWarningHandler(warnings::add)
        .renderToString(Input.text(xml));
  }

  @Test
  void aSelectConvertsToEveryTypeThatAnLpathDoes() {
    Javac style =
        Javac.members(
            """
        enum State { OPEN, PAID }
        record Line(@Att int qty, @Select(xpath = "name") String name, @Select(xpath = "../@state") State state, XmlNode node) {}
        @XmlSetup(xpath = "order") void order(Out out,
            @Select(xpath = "sum(line/price)") BigDecimal total, @Select(xpath = "count(line)") int lines, @Select(xpath = "count(line) * 10000000000") long many,
            @Select(xpath = "1 div 0") double infinite, @Select(xpath = "line/price") float first, @Select(xpath = "line/price > 100") boolean dear,
            @Select(xpath = "@day") java.time.LocalDate day, @Select(xpath = "line/@qty") Set<Integer> amounts, @Select(xpath = "line/price | line/tax") List<Double> prices,
            @Select(xpath = "line[@qty = 2]/name") List<String> names, @Select(xpath = "line[last()]") Line last, @Select(xpath = "line") List<Line> all,
            @Select(xpath = "gift") Optional<Line> gift, @Select(xpath = "line[2]/name/text()") XmlNode text, @Select(xpath = "@note") Optional<String> note,
            @Select(xpath = "@none", defaultValue = "7") Integer fallback, @Select(xpath = "@none * 2") Optional<Integer> absent, @Select(xpath = "@none * 2", defaultValue = "-") String dash) {
          out.text(List.of(total, lines, many, infinite, first, dear, day, amounts, prices, names, last.name(), all.get(0).state(), gift, text.kind(), note, fallback, absent, dash).toString());
        }""");
    assertThat(
            render(
                style,
                "<order state='open' day='2031-03-04' note=''><line qty='2'><name>Rope</name><price>5.5</price><tax/></line><line qty='2'><name>Sail</name><price>450</price></line></order>"))
        .isEqualTo(
            "[455.5, 2, 20000000000, Infinity, 5.5, true, 2031-03-04, [2], [5.5, 450.0], [Rope, Sail], Sail, OPEN, Optional.empty, TEXT, Optional[], 7, Optional.empty, -]");
    assertThatThrownBy(() -> render(style, "<order><line><price>1</price></line></order>"))
        .hasMessageContaining("@Select(xpath = \"@day\") is absent")
        .hasMessageContaining("at element /order");
  }

  @Test
  void patternsAndLpathsShareOneOrder() {
    assertThat(
            render(
                Javac.members(
                    """
        @XmlSetup(xpath = "*") void any(XmlNode node, Out out) { out.text("*").flush(node); }
        @XmlSetup("li") void item(Out out) { out.text("i"); }
        @XmlSetup(xpath = {"li[1]", "li[@k][last()]"}) void edge(Out out) { out.text("(").next().text(")"); }
        @XmlSetup("li[@k=='x']") void marked(Out out) { out.text("x"); }"""),
                "<r><ul><li/><li k='y'/><li/></ul><ul><li k='x'/></ul></r>"))
        .isEqualTo("**(i)(i)i*x");
  }

  @Test
  void textCommentsAndInstructionsCanHaveSetups() {
    assertThat(
            render(
                Javac.members(
                    """
        @XmlSetup(xpath = "text()") void text(XmlNode text, Out out) { out.text("[").flush(text).text("]"); }
        @XmlSetup(xpath = "i/text()") void italic(Out out) { out.text("/").next(); }
        @XmlSetup(xpath = "comment() | processing-instruction('c')") void note(XmlNode note, Out out) { out.text("{" + note.name() + note.text() + "}"); }"""),
                NOTE))
        .isEqualTo("[a]{b}{cd}/[e]");
  }

  @Test
  void aSetupForTextWritesTheTextThatItHasSet() {
    assertThat(
            render(
                Javac.members(
                    "@XmlSetup(xpath = \"text()\") void t(XmlNode t, Out out) { t.edit().setText(t.text().equals(\"a\") ? \"N\" : \"\"); out.next().flush(t); }"),
                NOTE))
        .isEqualTo("NN");
  }

  @Test
  void aStyleWithoutSuchASetupIsNeverAskedAboutText() throws IOException {
    assertThat(
            Javac.members("@XmlSetup(xpath = \"p[text()]/*\") void m() {}")
                .generated("StyleRenderer"))
        .doesNotContain("matchLeaf", "matchesLeaves");
    assertThat(
            Javac.members("@XmlSetup(xpath = \"p/node()\") void m() {}").generated("StyleRenderer"))
        .contains("matchLeaf", "matchesLeaves");
    assertThat(
            render(
                Javac.members(
                    "@XmlSetup(\"!p\") void other(Out out) { out.text(\"?\"); }\n@XmlSetup(xpath = \"comment()\") void note() {}"),
                NOTE))
        .isEqualTo("a?");
  }

  @Test
  void aCopyKeepsWhatTextSetupsPassOn() {
    Renderer style =
        Javac.compile(
                """
        @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY) class Style {
          @XmlSetup(xpath = "node()") void any(Out out) { out.next(); }
          @XmlSetup(xpath = "i/text()") void italic(Out out) { out.text("<"); }
        }""")
            .renderer("Style");
    assertThat(style.renderToString(Input.text(NOTE))).isEqualTo(NOTE.replace(">e<", ">&lt;<"));
    assertThat(
            style
                .withLoader(Loader.standard().lossless())
                .renderToString(Input.text("<p  k='1'>&#97;<i>e</i></p>")))
        .isEqualTo("<p  k='1'>&#97;<i>&lt;</i></p>");
  }

  @Test
  void modesIncludesAndSubclassesKeepTheirOwnSetupsAndNamespaces() {
    Javac style =
        Javac.compile(
            """
        @XmlSetups(format = Format.TEXT, xpathNamespace = "urn:a") class Base {
          @XmlSetup(xpath = "p") void p(XmlNode p, Out out) { out.text("p" + p.xpath("count(i)")).flush(p); }
          @XmlSetup(xpath = "comment()") void note(Out out) { out.text("!"); }
        }""",
            "class Middle extends Base { @XmlSetup(xpath = \"i\") void i(XmlNode i, Out out) { out.with(LoudRenderer.create(), () -> out.flush(i)); } }",
            "@XmlSetups(format = Format.TEXT) class Loud { @XmlSetup(xpath = \"text()\") void t(XmlNode t, Out out) { out.text(t.text().toUpperCase(Locale.ROOT)); } }",
            "@XmlSetups(format = Format.TEXT) class Plain { @XmlSetup(xpath = \"i\") void i(Out out) { out.text(\"plain\"); } }",
            """
        @XmlSetups(xpathNamespace = "urn:b", include = Plain.class) class Style extends Middle {
          @XmlSetup(xpath = "i") void other(XmlNode i, Out out) { out.text("b" + i.xpath("count(../i)")); }
          @Override @XmlSetup(xpath = "comment()[. = 'x']") void note(Out out) { out.text("?"); }
        }""");
    assertThat(
            render(
                style,
                "<p xmlns='urn:a'>a<i>e</i><i>f</i><i xmlns='urn:b'/><i xmlns=''/><!--x--><!--y--></p>"))
        .isEqualTo("p2aEFb1plain?");
    assertThat(warnings).isEmpty();
  }

  @Test
  void anInheritedNamespaceFollowsASuperclassThatIsCompiledAgain() {
    String base = "@XmlSetups(format = Format.TEXT, xpathNamespace = \"%s\") class Base {}";
    Javac old =
        Javac.compile(
            base.formatted("urn:old"),
            "class Style extends Base { @XmlSetup(xpath = \"p\") void p(Out out) { out.text(\"p\"); } }");
    assertThat(render(Javac.compile(base.formatted("urn:new")).over(old), "<p xmlns='urn:new'/>"))
        .isEqualTo("p");
  }

  @Test
  void anXPathCallsTheFunctionsOfItsClassButKeepsItsOwn() {
    assertThat(
            render(
                Javac.members(
                    """
        @LpathFunction("ends-with") boolean endsWith(String text, String end) { return text.endsWith(end); }
        @LpathFunction String owner(XmlNode node) { return node.hasAtt("k") ? node.name() : null; }
        @LpathFunction int round(int n) { return -1; }
        @XmlSetup(xpath = "*[ends-with(@k, 'z')]") void m(XmlNode node, @Select(xpath = "concat(owner(), round(1.5))") String own, Out out) {
          out.text(own + node.xpath("count(//@k[owner() = 'b']) + count(//*[owner() = ''])"));
        }"""),
                "<a><b k='xyz'/></a>"))
        .isEqualTo("b22");
  }

  @Test
  void editsWhilePreparingCountAndSoDoNodesThatSetupsAdd() {
    assertThat(
            render(
                Javac.members(
                    """
        @XmlPrepare void prepare(XmlNode root) { NodeLists.edit(root.xpath("//li[1]").nodes()).delete(); }
        @XmlSetup(xpath = "ul") void list(XmlNode ul, Out out) { ul.edit().insertXml(Editor.Place.LAST, "<li k='1'>new</li>"); out.flush(ul); }
        @XmlSetup(xpath = "li[1] | li[@k][2]") void marked(XmlNode li, Out out) { out.text("(").flush(li).text(")"); }"""),
                "<ul><li>a</li><li>b</li><li k='1'>c</li></ul>"))
        .isEqualTo("(b)c(new)");
  }

  @Test
  void aDocumentIsIncludedBeforeXPathsSeeIt(@TempDir Path folder) throws IOException {
    Documents.write(folder, "part.xml", "<sec><p>b</p></sec>");
    Path main =
        Documents.write(
            folder,
            "main.xml",
            "<book xmlns:xi='http://www.w3.org/2001/XInclude'><sec><p>a</p></sec><xi:include href='part.xml'/></book>");
    Renderer style =
        Javac.members(
                "@XmlSetup(xpath = \"sec[2]/p\") void p(@Select(xpath = \"preceding::p\") String before, Out out) { out.text(before + \"!\"); }")
            .renderer("Style");
    assertThat(
            style
                .withLoader(Loader.standard().allowFilesBesideInput())
                .renderToString(Input.of(main)))
        .isEqualTo("aa!");
  }

  @Test
  void recordsAreMatchedAndAskedOneAtATime() {
    String source =
        """
        @XmlSetups(format = Format.TEXT, record = "r") class Style {
          @XmlSetup(xpath = "/dump/r[v > 1]/v[@k][1]") void v(XmlNode v, @Select(xpath = "ancestor::dump/@name") String dump, Out out) {
            out.text(dump + v.xpath(%s));
          }
          @XmlSetup(xpath = "v/text()") void text() {}
        }""";
    String dump =
        "<dump name='d'><head/><r><v k=''>1</v></r><r><v>2</v><v k=''>3</v><v k=''>4</v></r></dump>";
    assertThat(render(Javac.compile(source.formatted("\"sum(../v)\"")), dump)).isEqualTo("d9");
    assertThatThrownBy(
            () -> render(Javac.compile(source.formatted("String.valueOf(\"count(//v)\")")), dump))
        .hasMessageContaining("record")
        .hasMessageContaining("at element /dump/r[2]/v[2]");
  }

  @Test
  void anXPathTellsATitleFromOneInAnotherNamespace() throws ReflectiveOperationException {
    Javac compiled =
        Javac.compile(
            """
        @XmlRecord(value = "item", namespaces = @Namespace(prefix = "media", uri = "urn:media"))
        record Item(@Select(xpath = "title") String title, @Select(xpath = "media:title") String caption, @Select(xpath = "../@lang") String language) {}""");
    RecordReader<?> reader =
        (RecordReader<?>) compiled.load("ItemReader").getMethod("create").invoke(null);
    try (Stream<?> items =
        reader.stream(
            Input.text(
                "<rss xmlns:m='urn:media' lang='en'><item><m:title>Gull</m:title><title>Tide</title></item></rss>"))) {
      assertThat(items.map(Object::toString))
          .containsExactly("Item[title=Tide, caption=Gull, language=en]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      ;                                                      @XmlSetup(xpath = "p") void m() {}                         ; urn:a ; xpathNamespace = "urn:a"
      ;                                                      @XmlSetup("p") void m(@Select(xpath = "i") String i) {}    ; urn:a ; xpathNamespace = "urn:a"
      ;                                                      `@XmlSetup("p") void m(XmlNode p) { p.xpath("i"); }`       ; urn:a ; xpathNamespace = "urn:a"
      record = "p" ;                                         @XmlSetup(xpath = "p") void m() {}                         ; urn:a ; xpathNamespace = "urn:a"
          namespaces = @Namespace(prefix = "a", uri = "urn:a") ; @XmlSetup(xpath = "p") void m() {}                         ; urn:a ; xpathNamespace = "urn:a"
      xpathNamespace = "urn:A" ;                             @XmlSetup(xpath = "p") void m() {}                         ; urn:a ; xpathNamespace = "urn:a"
      xpathNamespace = "urn:a" ;                             @XmlSetup(xpath = "p") void m() {}                         ; ``    ; Remove xpathNamespace
      xpathNamespace = "urn:a" ;                             @XmlSetup(xpath = "p") void m() {}                         ; urn:a ;
      namespaces = @Namespace(prefix = "a", uri = "urn:a") ; @XmlSetup(xpath = "a:p") void m() {}                       ; urn:a ;
      ;                                                      @XmlSetup(xpath = "p") void m() {}                         ; ``    ;
      ;                                                      @XmlSetup("p") void m() {}                                 ; urn:a ;
      ;                                                      @XmlSetup(xpath = "*[@k]/text()") void m() {}              ; urn:a ;
      """)
  void aNamespaceThatNoXPathCanReachIsWarnedOfOnce(
      String setting, String setup, String uri, String cure) {
    render(
        Javac.compile(
            "@XmlSetups(" + Objects.toString(setting, "") + ") class Style { " + setup + " }"),
        "<r xmlns='" + uri + "'><p/><p/></r>");
    assertThat(warnings)
        .hasSize(cure == null ? 0 : 1)
        .allSatisfy(warning -> assertThat(warning.message()).contains("<r>", cure));
  }

  @Test
  void aModeOrAnIncludedClassNeedsItsOwnNamespace() {
    String other = "class Other { @XmlSetup(xpath = \"p\") void p() {} }";
    String xml = "<r xmlns='urn:a'><p/></r>";
    render(
        Javac.compile(
            other, "@XmlSetups(xpathNamespace = \"urn:a\", include = Other.class) class Style {}"),
        xml);
    render(
        Javac.compile(
            other,
            "@XmlSetups(xpathNamespace = \"urn:a\") class Style { @XmlSetup(\"r\") void r(XmlNode r, Out out) { out.with(OtherRenderer.create(), () -> out.flush(r)); } }"),
        xml);
    assertThat(warnings)
        .hasSize(2)
        .allMatch(warning -> warning.message().contains("each class that has XPaths"));
  }

  @Test
  void aTraceCountsWhatXPathsReadAndShowsTheirPatterns() {
    Renderer style =
        Javac.members(
                """
        @XmlSetup(xpath = "r[tested = 'x']") void r(XmlNode r, @Select(xpath = "concat(a, '')") String a, Out out) { r.xpath("b/text()").texts(); r.xpath("string(c)"); out.all(r, "/d"); }
        @XmlSetup(xpath = "d/text() | never") void text(XmlNode text, Out out) { out.flush(text); }""")
            .renderer("Style");
    List<String> events = new ArrayList<>();
    String xml = "<r><a>a</a><b>b</b><c>c</c><d>d</d><tested>x</tested></r>";
    style
        .withTrace(
            name ->
                new Trace.Listener() {
                  @Override
                  public void entered(SetupInfo setup, XmlNode node) {
                    events.add(setup.selectedBy() + " " + node.kind());
                  }

                  @Override
                  public void unused(XmlNode node, String text) {
                    events.add("unused " + text);
                  }
                })
        .renderToString(Input.text(xml));
    assertThat(events)
        .containsExactly("r[tested = 'x'] ELEMENT", "d/text() | never TEXT", "unused x");
    assertThat(style.explain(Input.text(xml), "r").get(0).setups())
        .extracting(SetupInfo::method)
        .containsExactly("Style.r");
  }
}
