package dev.xmlsetup.example.docbook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a finished book. */
class WholeBooksTest {
  @TempDir Path folder;

  private static String repeat(int times, String part) {
    return IntStream.range(0, times)
        .mapToObj(i -> part.replace("#", Integer.toString(1000 + i)))
        .collect(joining());
  }

  @Test
  void theIndexAfterALongTableHasEveryEntry() throws Exception {
    String xml =
        "<book><chapter><title>C</title>"
            + repeat(120, "<para>x<indexterm><primary>word#</primary></indexterm></para>")
            + "<informaltable><tgroup cols='4'><tbody>"
            + repeat(1500, "<row>" + "<entry>#</entry>".repeat(4) + "</row>")
            + "</tbody></tgroup></informaltable></chapter></book>";
    Pdf pdf = new Pdf(Books.tex(xml), 2, folder);
    assertThat(Pdf.troubleInLog(folder)).isEmpty();
    assertThat(pdf.lackingInIndex(Books.LOADER.load(Input.text(xml)).root())).isEmpty();
    assertThat(
            pdf.lackingInIndex(
                Books.LOADER.load(Input.text(xml.replace("word1007", "other"))).root()))
        .containsExactly("other");
  }

  @Test
  void theLogShowsAReferenceToNothing() throws Exception {
    Pdf pdf =
        new Pdf(
            "\\setupinteraction[state=start]\\starttext\\goto{lost}[nowhere]\\stoptext", 2, folder);
    assertThat(pdf.text()).contains("lost");
    assertThat(Pdf.troubleInLog(folder)).isNotEmpty();
  }

  @Test
  void theDetailsOfABookAreRight() throws Exception {
    Pdf pdf =
        Pdf.finished(
            Books.tex(
                """
        <book><info><title>Silt</title>
          <author><firstname>Kim</firstname> <surname>Sedge</surname> <affiliation><orgname>Delta Lab</orgname></affiliation></author>
          <legalnotice><para>Permitted.</para><para>Copying this book is fine, as long as this notice is kept.</para></legalnotice></info>
        <chapter><title>Mud</title>
          <para>See <citerefentry>
            <refentrytitle>silt</refentrytitle>
            <manvolnum>7</manvolnum>
          </citerefentry>, and <link xlink:href='https://example.org' xmlns:xlink='http://www.w3.org/1999/xlink'>
            the guide
          </link>.<footnote><para>Of the page.</para></footnote></para>
          <informaltable><tgroup cols='1'><tbody><row><entry>Cell<footnote><para>Of the table.</para></footnote></entry></row></tbody></tgroup></informaltable>
          <refentry><refentryinfo><author><surname>Rush</surname></author></refentryinfo>
            <refmeta><refentrytitle>dig</refentrytitle><manvolnum>1</manvolnum></refmeta>
            <refnamediv><refname>dig</refname><refpurpose>moves mud</refpurpose></refnamediv>
            <refsection><title>Use</title><para>Daily.</para></refsection></refentry>
        </chapter>
        <glossary><title>Words of <literal>50%% #1</literal></title>%s</glossary></book>"""
                    .formatted(
                        repeat(
                            30,
                            "<glossentry><glossterm>W#</glossterm><glossdef><para>Means.</para></glossdef></glossentry>"))),
            folder);
    assertThat(pdf.text())
        .contains(
            "Kim Sedge, Delta Lab",
            "See silt(7), and the guide.1",
            "Cella a Of the table.",
            "1 Of the page.",
            "dig dig — moves mud Use Daily. Rush dig(1)");
    assertThat(pdf.edge("Permitted.", "xMin")).isEqualTo(pdf.edge("Copying", "xMin"));
    assertThat(pdf.runningHead(5)).isEqualTo("Words of 50% #1");
  }

  @Test
  void identifiersAreNotHyphenated() throws Exception {
    String words = repeat(40, "SubstructureNotification <symbol>reconfiguration</symbol> of ");
    Pdf pdf =
        new Pdf(
            Books.tex(
                "<section><para>"
                    + words
                    + "</para><para>"
                    + repeat(40, "internationalization as ")
                    + "</para></section>"),
            1,
            folder);
    List<String> broken =
        Pattern.compile("(\\w+)-\n(\\w+)")
            .matcher(String.join("", pdf.pages()))
            .results()
            .map(word -> word.group(1) + word.group(2))
            .toList();
    assertThat(broken).containsOnly("internationalization");
  }
}
