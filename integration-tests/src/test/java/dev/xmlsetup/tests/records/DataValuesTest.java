package dev.xmlsetup.tests.records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.Javac;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values as data formats have them: nil, XML Schema's spellings, and numbers in the output. */
class DataValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      "/%s"
      xpath = "%s"
      xpath = "%s | none"
      """)
  void aNilElementIsAbsent(String select) {
    String source =
        """
        record Berth(@Select("/pier") int pier) {}
        @XmlSetup("boat") void boat(Out out, <note> Optional<String> note, <note> List<String> notes, <crew> Optional<Integer> crew, <crew> Set<Integer> crews,
            <berth> Optional<Berth> berth, <berth> List<Berth> berths, <berth> Optional<XmlNode> node, @Select(value = "/note/upper()", defaultValue = "none") String loud) {
          out.text(List.of(note, notes, crew, crews, berth, berths, node.isPresent(), loud).toString());
        }""";
    Javac style =
        Javac.members(
            Pattern.compile("<(note|crew|berth)>")
                .matcher(source)
                .replaceAll(name -> "@Select(" + select.formatted(name.group(1)) + ")"));
    String boat = "<boat xmlns:i='http://www.w3.org/2001/XMLSchema-instance'>%s</boat>";
    assertThat(
            style.render(
                boat.formatted(
                    "<note i:nil='true'/><crew i:nil=' 1 '> </crew><crew>3</crew><berth i:nil='true'/>")))
        .isEqualTo("[Optional.empty, [], Optional.empty, [3], Optional.empty, [], true, none]");
    // What has content is not lost, whatever it says.
    assertThat(
            style.render(
                boat.formatted(
                    "<note i:nil='false'/><crew i:nil='true'>2</crew><berth nil='true'><pier>4</pier></berth>")))
        .isEqualTo(
            "[Optional[], [], Optional[2], [2], Optional[Berth[pier=4]], [Berth[pier=4]], true, ]");
  }

  @Test
  void attributesAndDefaultsTakeXmlSchemasSpellings() {
    assertThat(
            Javac.members(
                    """
        @XmlSetup("row") void row(Out out, @Att java.time.LocalDate day, @Att double limit, @Att int n, @Att BigDecimal price, @Att BigInteger id, @Att boolean on,
            @Att javax.xml.datatype.Duration term, @Att(defaultValue = "2031Z") java.time.Year year) {
          out.text(List.of(day, limit, n, price, id, on, term, year).toString());
        }""")
                .render(
                    "<row day=' 2031-03-04+02:00 ' limit='+INF' n='+007' price='+.50' id='12345678901234567890' on='1' term='P1YT1H'/>"))
        .isEqualTo("[2031-03-04, Infinity, 7, 0.50, 12345678901234567890, true, P1YT1H, 2031]");
    assertThat(
            Javac.members(
                    "@XmlSetup(\"row\") void row(@Att(defaultValue = \"soon\") java.time.Year year) {}")
                .tags())
        .containsExactly("bad-default");
  }

  @Test
  void numbersAreWrittenWithoutAnExponentOrALocale() {
    assertThat(
            Javac.compile(
                    List.of("-Axmlsetup.strict=true"),
                    List.of(),
                    """
        @XmlSetups(format = Format.XML) class Style {
          @XmlSetup("/") void all(MarkupOut out) {
            out.start("n").att("a", 1.2e7).att("b", 0.1f).att("c", new BigDecimal("1E+3")).att("d", 5).text(1e-7).text(' ').text(-1 / 0.0)
                .element("i", 7).element("d", 2.0).element("f", 1e10f).element("b", new BigDecimal("1.50")).element("c", 'x').end();
          }
        }""")
                .render("<a/>"))
        .isEqualTo(
            "<n a=\"12000000\" b=\"0.1\" c=\"1000\" d=\"5\">0.0000001 -INF<i>7</i><d>2</d><f>10000000000</f><b>1.50</b><c>x</c></n>");
  }
}
