package dev.xmlsetup.tests.xpath;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Work;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the work of XPaths on a document and on one of ten times the size. */
class XPathGrowthTest {
  @XmlSetups(format = Format.TEXT)
  static class Lookups {
    @XmlSetup(
        xpath =
            "r[not(none)]//item[@key][last()] | item[position() mod 2 = 0] | item[@key = //ref/@to][../none]")
    void item(@Select(xpath = "count(preceding-sibling::item)") int before, Out out) {
      out.text(before);
    }

    @XmlSetup(xpath = "ref")
    void ref(@Select(xpath = "//item[@key = current()/@to]") String item, Out out) {
      out.text(item);
    }
  }

  static final class Job implements Work.Job {
    @Override
    public Runnable apply(String xpath, Integer size) {
      XmlNode root =
          Documents.parse(
              IntStream.range(0, size)
                  .mapToObj(
                      i ->
                          "<item key='k"
                              + i
                              + "' n='"
                              + i
                              + "'>"
                              + i
                              + "</item><ref to='k"
                              + i
                              + "'/>")
                  .collect(joining("", "<r>", "</r>")));
      List<XmlNode> items = root.all("item");
      if (xpath.equals("setups")) {
        return () ->
            assertThat(XPathGrowthTest_LookupsRenderer.create().renderToString(root.document()))
                .isNotEmpty();
      }
      if (xpath.startsWith("once ")) {
        return () -> assertThat(root.xpath(xpath.substring(5)).nodes()).isNotEmpty();
      }
      boolean edits = xpath.startsWith("edit ");
      return () -> {
        int found = 0;
        for (XmlNode item : items) {
          if (edits) {
            item.edit().setAtt("key", "new" + item.att("n"));
          }
          Object[] values =
              xpath.contains("@key = $1")
                  ? new Object[] {item.att("key")}
                  : xpath.contains("$1")
                      ? new Object[] {Integer.valueOf(item.att("n"))}
                      : new Object[0];
          found += item.xpath(xpath.substring(edits ? 5 : 0), values).text().isEmpty() ? 0 : 1;
        }
        assertThat(found).isGreaterThanOrEqualTo(size - 1);
      };
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//item[@key = $1]",
        "edit //item[@key = $1]",
        "//*[@n = $1]",
        "/r/item[@key = $1]",
        "//item[@key = $1][1]",
        "count(//item[@key = $1])",
        "../item[$1]",
        "//ref[@to = current()/@key]/@to",
        "//item[@key = concat('k', $1)]",
        "following-sibling::item",
        "following::item[1]",
        "preceding::item[1]",
        "preceding-sibling::item[1]",
        "(//item)[1]",
        "count(preceding-sibling::item)",
        "../item[last()]",
        "boolean(preceding::ref)",
        "count(preceding::none)",
        "once //item/following-sibling::ref",
        "once //item/preceding::ref",
        "once //item/following::node()",
        "once //@key/ancestor::*//ref",
        "once //item[@key = //ref/@to]",
        "once //item[. >= sum(//item) div count(//item)]",
        "once //item[@n < //item]",
        "once //item | //ref",
        "setups"
      })
  void tenTimesTheDocumentIsAboutTenTimesTheWork(String xpath) {
    assertThat(Work.growth(Job.class, xpath, 400)).isLessThan(16);
  }
}
