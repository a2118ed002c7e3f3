package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.node.Edited.edited;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Whitespace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CdataSpellingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          <![CDATA[old]]>     ~ <b>&   ~ <![CDATA[<b>&]]>
          <![CDATA[]]>        ~ <      ~ <![CDATA[<]]>
          <![CDATA[old]]>     ~ a]]>b  ~ <![CDATA[a]]]]><![CDATA[>b]]>
          | <![CDATA[old]]>|  ~ | <|   ~ | <![CDATA[<]]>|
          | <![CDATA[old]]>|  ~ <      ~ <![CDATA[<]]>
          old                 ~ <      ~ &lt;
          """)
  void whatReplacesCdataIsCdata(String old, String text, String expected) {
    assertThat(edited("<a>" + old + "</a>", "a", a -> a.setText(text.replace('|', '\n'))))
        .isEqualTo("<a>" + expected + "</a>");
  }

  @Test
  void whatNeedsAReferenceStandsBetweenSections() {
    assertThat(
            edited(
                "<?xml version='1.0' encoding='ASCII'?>\r|<a><![CDATA[old]]></a>",
                "a",
                a -> a.setText("<𝑥\r\n>")))
        .endsWith("<a><![CDATA[<]]>&#x1D465;&#xD;<![CDATA[\r|>]]></a>");
  }

  @Test
  void aTextNodeStaysCdataThroughSeveralEdits() {
    assertThat(
            edited(
                "<a><![CDATA[old]]><b/>t</a>",
                root -> {
                  root.children().get(0).contents().get(0).edit().setText(" < ");
                  root.edit("a").strip(Whitespace.REMOVE);
                }))
        .isEqualTo("<a><![CDATA[<]]><b/>t</a>");
  }
}
