package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OasisTablesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://docs.oasis-open.org/ns/oasis-exchange/table",
        "http://www.niso.org/standards/z39-96/ns/oasis-exchange/table"
      })
  void spansGapsAndWidthsAreKept(String namespace) throws Exception {
    Document page =
        Pages.page(
            """
        <table-wrap xmlns:o='%s'><o:table><o:tgroup cols='3'>
        <o:colspec colname='a' colwidth='2*'/><o:colspec colname='b' colwidth='1*' align='right'/><o:colspec colname='c' colwidth='1*'/>
        <o:thead><o:row><o:entry namest='a' nameend='c'>head</o:entry></o:row></o:thead>
        <o:tbody><o:row><o:entry morerows='1'>tall</o:entry><o:entry colname='c'>last</o:entry></o:row>
        <o:row><o:entry>right</o:entry><o:entry>end</o:entry></o:row></o:tbody></o:tgroup></o:table></table-wrap>"""
                .formatted(namespace));
    assertThat(page.select("tr").eachText()).containsExactly("head", "tall last", "right end");
    assertThat(page.select("th, td"))
        .extracting(
            cell ->
                cell.text()
                    + cell.attr("colspan")
                    + cell.attr("rowspan")
                    + " "
                    + cell.attr("data-align"))
        .containsExactly("head3 ", "tall2 ", " ", "last ", "right right", "end ");
    assertThat(page.select("col").eachAttr("style"))
        .containsExactly("width:50.0%", "width:25.0%", "width:25.0%");
    assertThat(PageChecks.htmlErrors(page.outerHtml())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "<col width='30%'/><col width='120'/> → width:30% width:120px",
        "<colgroup><col width='3*'/><col width='*'/></colgroup> → width:75.0% width:25.0%",
        "<colgroup width='4em'><col/><col width='url(x)'/></colgroup> → width:4em"
      })
  void theOtherModelKeepsItsWidthsToo(String columns, String styles) {
    Element main = Pages.main("<table>" + columns + "<tr><td>a</td><td>b</td></tr></table>");
    assertThat(String.join(" ", main.select("col").eachAttr("style"))).isEqualTo(styles);
  }
}
