package dev.xmlsetup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Documents in the articles' vocabulary, of sizes that the corpus does not have. */
final class Generated {
  private static final int SMALL_ARTICLES = 2000;
  private static final int REFERENCES = 40_000;

  private Generated() {}

  /** Each is about 1 KB. */
  static List<byte[]> smallArticles() {
    return IntStream.range(0, SMALL_ARTICLES)
        .mapToObj(
            number ->
                """
        <?xml version="1.0" encoding="UTF-8"?>
        <article article-type="brief-report"><front><article-meta><title-group><article-title>Tides at \
        station %1$d</article-title></title-group><contrib-group><contrib>%2$s</contrib></contrib-group>\
        </article-meta></front><body><sec id="s1"><title>Readings</title><p>The gauge at station %1$d was \
        read every hour for a month, and the <italic>mean range</italic> was found to differ from the \
        forecast by less than 2 cm <xref ref-type="bibr" rid="r%1$d">[1]</xref>.</p></sec></body><back>\
        <ref-list>%3$s</ref-list></back></article>
        """
                    .formatted(number, name(number), reference(number))
                    .getBytes(UTF_8))
        .toList();
  }

  /** One list of about 20 MB. */
  static byte[] references() {
    return IntStream.range(0, REFERENCES)
        .mapToObj(Generated::reference)
        .collect(Collectors.joining("\n", "<ref-list>", "</ref-list>"))
        .getBytes(UTF_8);
  }

  private static String reference(int number) {
    return """
        <ref id="r%d"><element-citation publication-type="journal"><person-group person-group-type="author">\
        %s%s</person-group><year>%d</year><article-title>Sea level &amp; wind in shallow bays, part %1$d\
        </article-title><source>Coastal Notes</source><volume>%d</volume><fpage>%d</fpage></element-citation></ref>"""
        .formatted(
            number, name(number), name(number + 1), 1950 + number % 70, number % 90, number % 700);
  }

  private static String name(int number) {
    return "<name><surname>Author "
        + number % 997
        + "</surname><given-names>"
        + (char) ('A' + number % 26)
        + "</given-names></name>";
  }
}
