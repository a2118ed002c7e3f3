package dev.xmlsetup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Generates a dump with the shape of PubMed's: about 2.5 KB for each citation, of which a reader
 * wants a part.
 */
final class Dump {
  private Dump() {}

  static byte[] generate(int citations) {
    return IntStream.range(0, citations)
        .mapToObj(Dump::citation)
        .collect(Collectors.joining("\n", "<PubmedArticleSet>\n", "\n</PubmedArticleSet>"))
        .getBytes(UTF_8);
  }

  private static String citation(int number) {
    return """
        <PubmedArticle><MedlineCitation Status="MEDLINE" Owner="NLM"><PMID Version="1">%d</PMID>\
        <DateRevised><Year>2020</Year><Month>05</Month><Day>17</Day></DateRevised>\
        <Article PubModel="Print"><Journal><ISSN IssnType="Print">0000-0000</ISSN><JournalIssue CitedMedium="Print">\
        <Volume>%d</Volume><PubDate><Year>%d</Year></PubDate></JournalIssue><Title>Coastal Medicine</Title></Journal>\
        <ArticleTitle>Sea air &amp; sleep, study %1$d</ArticleTitle><Abstract><AbstractText>%s</AbstractText></Abstract>\
        <AuthorList CompleteYN="Y">%s</AuthorList><Language>eng</Language></Article>\
        <MeshHeadingList>%s</MeshHeadingList></MedlineCitation><PubmedData><PublicationStatus>ppublish</PublicationStatus>\
        <ArticleIdList><ArticleId IdType="pubmed">%1$d</ArticleId></ArticleIdList></PubmedData></PubmedArticle>"""
        .formatted(
            number,
            number % 90,
            1950 + number % 70,
            "People who lived by the sea slept 12 ± 3 minutes longer. ".repeat(8 + number % 12),
            several(
                1 + number % 7,
                "<Author ValidYN=\"Y\"><LastName>Author %d</LastName><ForeName>A B</ForeName><Initials>AB</Initials></Author>"),
            several(
                3 + number % 6,
                "<MeshHeading><DescriptorName UI=\"D000001\" MajorTopicYN=\"N\">Subject %d</DescriptorName></MeshHeading>"));
  }

  private static String several(int count, String format) {
    return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
  }
}
