package dev.xmlsetup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;

/** Generates a library's catalog in MARCXML, whose fields are told apart by numbers. */
final class Catalog {
  static final String NAMESPACE = "http://www.loc.gov/MARC21/slim";

  private static final List<String> WORDS =
      List.of(
          "tide",
          "harbour",
          "salt",
          "wind &amp; wave",
          "dune",
          "Küste",
          "marsh",
          "estuary",
          "reef");

  private final Random random = new Random(1);
  private final StringBuilder xml = new StringBuilder();

  private Catalog() {}

  /** A record has about 20 fields and 3 KB. */
  static byte[] generate(int records) {
    Catalog catalog = new Catalog();
    catalog.xml.append("<collection xmlns=\"" + NAMESPACE + "\">\n");
    for (int number = 0; number < records; number++) {
      catalog.record(number);
    }
    return catalog.xml.append("</collection>").toString().getBytes(UTF_8);
  }

  private void record(int number) {
    xml.append("<record>\n  <leader>00000nam a2200000 i 4500</leader>\n");
    control("001", "b" + number);
    control("005", "20200517120000.0");
    control("008", "200517s2020    xx            000 0 eng d");
    field(1, "010", "  ", "a" + (20_000_000 + number));
    field(random.nextInt(3), "020", "  ", "a978" + (1_000_000_000 + number), "qpaperback");
    field(1, "040", "  ", "aXX", "beng", "cXX");
    field(1, "050", "00", "aGC" + random.nextInt(999), "b.T" + random.nextInt(99));
    field(1, "082", "04", "a551." + random.nextInt(99));
    field(1, "100", "1 ", "aAuthor " + random.nextInt(997) + ", A.", "eauthor");
    field(1, "245", "10", "a" + words(4), "b" + words(6), "cby an author");
    field(random.nextInt(2), "250", "  ", "aEdition " + (2 + random.nextInt(5)));
    field(random.nextInt(2), "264", " 3", "aPort", "bA printer");
    field(
        1, "264", " 1", "aPort", "bPress " + random.nextInt(50), "c" + (1940 + random.nextInt(80)));
    field(1, "300", "  ", "a" + (80 + random.nextInt(600)) + " pages", "c24 cm");
    field(1, "336", "  ", "atext", "btxt");
    field(random.nextInt(3), "500", "  ", "a" + words(8));
    field(random.nextInt(2), "520", "  ", "a" + words(40));
    field(random.nextInt(2), "600", "10", "aPerson " + random.nextInt(99));
    field(1 + random.nextInt(4), "650", " 0", "a" + words(2), "x" + words(1));
    field(random.nextInt(2), "651", " 0", "a" + words(1), "vMaps");
    field(random.nextInt(3), "700", "1 ", "aEditor " + random.nextInt(997) + ", B.", "eeditor");
    field(1, "856", random.nextInt(4) == 0 ? "11" : "41", "uhttps://example.org/" + number);
    xml.append("</record>\n");
  }

  private void control(String tag, String value) {
    xml.append("  <controlfield tag=\"%s\">%s</controlfield>\n".formatted(tag, value));
  }

  /** Each subfield starts with its code. */
  private void field(int times, String tag, String indicators, String... subfields) {
    for (int i = 0; i < times; i++) {
      xml.append(
          "  <datafield tag=\"%s\" ind1=\"%c\" ind2=\"%c\">\n"
              .formatted(tag, indicators.charAt(0), indicators.charAt(1)));
      for (String subfield : subfields) {
        xml.append(
            "    <subfield code=\"%c\">%s</subfield>\n"
                .formatted(subfield.charAt(0), subfield.substring(1)));
      }
      xml.append("  </datafield>\n");
    }
  }

  private String words(int count) {
    return random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).collect(joining(" "));
  }
}
