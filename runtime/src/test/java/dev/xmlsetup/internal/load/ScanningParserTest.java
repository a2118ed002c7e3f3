package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.Limit;
import dev.xmlsetup.Loader;
import dev.xmlsetup.internal.load.xinclude.XPathEngine;
import dev.xmlsetup.testing.Documents;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scanner against Woodstox: the same tree, places and errors, wherever a read ends. */
class ScanningParserTest {
  /** The scanner's first read is never shorter than this. */
  private static final int PADDING = 2100;

  @Property(seed = "1", tries = 3000)
  void aWellFormedDocumentIsScannedWhole(@ForAll long seed) {
    assertThat(BothParsers.compare(new RandomDocuments(seed).wellFormed(0), 0).scanned()).isTrue();
  }

  @Property(seed = "2", tries = 20_000, shrinking = ShrinkingMode.OFF)
  void aDamagedDocumentLoadsOrFailsAlike(@ForAll long seed) {
    RandomDocuments documents = new RandomDocuments(seed);
    BothParsers.compare(documents.damaged(documents.wellFormed(0), 0), 0);
  }

  @Property(seed = "3", tries = 120, shrinking = ShrinkingMode.OFF)
  void everyConstructMayBeCutAtEveryByte(@ForAll long seed, @ForAll boolean damaged) {
    RandomDocuments documents = new RandomDocuments(seed);
    byte[] whole = documents.wellFormed(PADDING);
    byte[] bytes = damaged ? documents.damaged(whole, PADDING) : whole;
    BothParsers.Outcome uncut = BothParsers.compare(bytes, 0);
    for (int cut = PADDING; cut < bytes.length; cut++) {
      assertThat(BothParsers.scanning(BothParsers.cutAt(bytes, cut)))
          .as("cut at %d", cut)
          .isEqualTo(uncut);
    }
  }

  @Property(seed = "4", tries = 3000, shrinking = ShrinkingMode.OFF)
  void aLimitIsMetAtTheSamePlace(
      @ForAll long seed, @ForAll Limit limit, @ForAll @IntRange(min = 1, max = 30) int value) {
    LoaderResources resources =
        new LoaderResources(
            Settings.STANDARD.withLimit(limit, value).with(Settings.Option.DROP_COMMENTS),
            XPathEngine.NONE);
    String xml = new String(new RandomDocuments(seed).wellFormed(0), UTF_8);
    // Woodstox takes the texts before and after an instruction for one.
    byte[] bytes =
        (limit == Limit.TEXT_SIZE ? xml.replaceAll("(?s)<\\?(?!xml\\s).*?\\?>", "") : xml)
            .getBytes(UTF_8);
    assertThat(BothParsers.load(resources, Input.of(bytes), true).description())
        .as(new String(bytes, UTF_8))
        .isEqualTo(BothParsers.load(resources, Input.of(bytes), false).description());
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "<b k='%s'/>", "<!--%s-->", "<?p %s?>", "<![CDATA[%s]]>"})
  void aTokenMayBeLongerThanTheWindow(String token) {
    for (int length : List.of(10_000, 100_000, 500_000)) {
      BothParsers.Outcome outcome =
          BothParsers.compare(
              ("<a>" + token.formatted("é\r\n]".repeat(length) + " ") + "<c/></a>").getBytes(UTF_8),
              0);
      assertThat(outcome.loaded()).isTrue();
      assertThat(outcome.scanned()).isEqualTo(length < 500_000 || token.equals("%s"));
    }
  }

  /** The scanner expects the attribute that came the last time. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "k='1' ll='2'",
        "k='1' l ='2'",
        "k='1'l='2'",
        "k='1' l='2' l='3'",
        "kk='1' l='2'",
        "k='1' l='2' a-name-of-more-than-16-bytes-B='3'",
        "k='1' l='2' a-name-of-more-than-16-bytes='3'",
        "k='1' l='2' a-name-of-more-than-16-bytes-A='3' k='4'"
      })
  void anAttributeMayDifferFromTheExpectedOne(String attributes) {
    String usual = "<b k='1' l='2' a-name-of-more-than-16-bytes-A='3'/>";
    String xml = "<a>" + usual.repeat(3) + ("<b " + attributes + "/>").repeat(3) + usual + "</a>";
    BothParsers.Outcome outcome = BothParsers.compare(xml.getBytes(UTF_8), 0);
    assertThat(outcome.scanned()).isEqualTo(outcome.loaded());
  }

  @ParameterizedTest
  @ValueSource(strings = {"l", "ltx", "lT", "am", "amps", "quo", "quote", "apo", "aposs"})
  void aNameThatResemblesAPredefinedEntityIsAnotherEntity(String name) {
    String element = "<a k='&" + name + ";&apos;'>&" + name + ";&lt;&gt;&amp;&quot;</a>";
    assertThat(BothParsers.compare(element.getBytes(UTF_8), 0).loaded()).isFalse();

    String declared = "<!DOCTYPE a [<!ENTITY " + name + " 'own'>]>" + element;
    assertThat(BothParsers.compare(declared.getBytes(UTF_8), 0).scanned()).isTrue();
    assertThat(Documents.parse(declared).text("a")).isEqualTo("own<>&\"");
  }

  @Test
  void aNameOfTheFifthEditionLoads() {
    assertThat(Documents.parse("<județ ș='1'/>").text("județ/attribute(ș)")).isEqualTo("1");
  }

  @Test
  void everyLineOfADtdIsCounted() {
    String xml = "<!DOCTYPE a [<!ENTITY\ne 'x'><!ENTITY f SYSTEM 'a\nb'>]>\n<a/>";
    assertThat(
            BothParsers.load(
                    new LoaderResources(Settings.STANDARD, XPathEngine.NONE), Input.text(xml), true)
                .description())
        .contains("doc:4:1 a{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<b/>", "<b/>text"})
  void aTagRightAfterAnEntityHasItsOwnPlace(String entity) {
    byte[] xml = ("<!DOCTYPE a [<!ENTITY e '" + entity + "'>]>\n<a>\n&e;<c/></a>").getBytes(UTF_8);
    assertThat(BothParsers.compare(xml, 0).description()).contains("doc:3:4 c{}");
  }

  @Test
  void aDefaultNamespaceMayBeLongerThanTheLimitOfValues() {
    byte[] xml =
        "<!DOCTYPE a [<!ATTLIST a xmlns CDATA 'urn:long'><!ENTITY e '<b/>'>]><a>&e;</a>"
            .getBytes(UTF_8);
    LoaderResources resources =
        new LoaderResources(Settings.STANDARD.withLimit(Limit.ATTRIBUTE_SIZE, 6), XPathEngine.NONE);
    assertThat(BothParsers.compare(resources, xml, Route.BYTES).loaded()).isTrue();
  }

  @Test
  void everyArticleIsScannedFromAPathAStreamBytesAndGzip() throws IOException {
    LoaderResources resources =
        new LoaderResources(
            Settings.STANDARD.with(Settings.Option.FILES_BESIDE_INPUT), XPathEngine.NONE);
    try (Stream<Path> files = Files.walk(Documents.corpus().resolve("jats"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".xml")))
          .hasSize(62)
          .allSatisfy(
              file -> {
                byte[] bytes = Files.readAllBytes(file);
                BothParsers.Outcome expected =
                    new BothParsers.Outcome(
                        BothParsers.withWoodstox(bytes).description(), true, true);
                for (Input content :
                    List.of(
                        Input.of(bytes),
                        Input.of(new ByteArrayInputStream(bytes)),
                        Input.of(Documents.gzip(bytes)))) {
                  assertThat(BothParsers.load(resources, content, true).equals(expected))
                      .as("%s", file)
                      .isTrue();
                }
                assertThat(BothParsers.load(resources, Input.of(file), true).scanned())
                    .as("%s", file)
                    .isTrue();
              });
    }
  }

  @Property(seed = "5", tries = 3000, shrinking = ShrinkingMode.OFF)
  void everyRouteIsScannedWholeAndGivesTheSameTree(@ForAll long seed, @ForAll Route route) {
    byte[] bytes = new RandomDocuments(seed).wellFormed(0);
    BothParsers.Outcome outcome = BothParsers.compare(bytes, route);
    if (route.keepsCharacters()) {
      assertThat(outcome.scanned()).isTrue();
      assertThat(outcome).isEqualTo(BothParsers.compare(bytes, 0));
    }
  }

  @Property(seed = "6", tries = 10_000, shrinking = ShrinkingMode.OFF)
  void aDamagedDocumentLoadsOrFailsAlikeByEveryRoute(@ForAll long seed, @ForAll Route route) {
    RandomDocuments documents = new RandomDocuments(seed);
    BothParsers.compare(documents.damaged(documents.wellFormed(0), 0), route);
  }

  @ParameterizedTest
  @EnumSource(names = {"STRING", "READER", "SLOW_READER", "UTF16_NAMED"})
  void halfASurrogatePairIsRefusedAtItsPlace(Route route) {
    byte[] bytes = ("<a>" + "<b/>".repeat(20_000) + "\n<c>xé</c></a>").getBytes(ISO_8859_1);
    assertThat(BothParsers.compare(bytes, route).description())
        .startsWith("doc:2:5: U+DC65 is not a character");
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, é",
    "windows-1252, €",
    "KOI8-R, ж",
    "Shift_JIS, 表",
    "IBM037, é",
    "UTF-32, 𝑥"
  })
  void aDeclaredEncodingIsScanned(String encoding, String character) {
    String text = ("text " + character).repeat(20_000);
    byte[] bytes =
        ("<?xml version='1.0' encoding='" + encoding + "'?><a>" + text + "</a>")
            .getBytes(Charset.forName(encoding));
    assertThat(BothParsers.compare(bytes, 0).scanned()).isTrue();
    assertThat(Loader.standard().load(Input.of(bytes)).root().text().equals(text)).isTrue();
  }

  @Test
  void aByteThatDoesNotFitTheDeclaredEncodingIsRefusedAtItsPlace() {
    String start = "<?xml version='1.0' encoding='ASCII'?><a>" + "<b>text</b>".repeat(10_000);
    assertThat(BothParsers.compare((start + "\n<c>é</c></a>").getBytes(UTF_8), 0).description())
        .startsWith("doc:2:4: the byte 0xC3 does not fit the encoding US-ASCII, which it declares");
  }

  @Test
  void aDtdInAFileServesTheScannerBothParsedAndCached(@TempDir Path folder) throws IOException {
    LoaderResources resources =
        new LoaderResources(Settings.STANDARD.withFolder(folder), XPathEngine.NONE);
    Files.writeString(folder.resolve("file.xml"), "<b/>text");
    int scanned = 0;
    for (int seed = 0; seed < 600; seed++) {
      RandomDocuments documents = new RandomDocuments(seed);
      byte[] whole = documents.withDtd(seed + ".dtd");
      String dtd = documents.declarations();
      Files.writeString(folder.resolve(seed + ".dtd"), dtd);
      scanned += BothParsers.compare(resources, whole, dtd, Route.BYTES).scanned() ? 1 : 0;
      BothParsers.compare(resources, documents.damaged(whole, 0), dtd, Route.BYTES);
    }
    // A document that says it is standalone may not use the file's entities.
    assertThat(scanned).isGreaterThan(500);
  }

  @Test
  void theLoadersOwnEntitiesAreScannedAndCharged() {
    Settings settings = Settings.STANDARD.withEntity("own", "<a long\ttext>");
    byte[] bytes = "<a><b k='&own;'/>\n&own;\n<b>&own;</b></a>".getBytes(UTF_8);
    for (int limit : List.of(12, 13, 26, 38, 39)) {
      LoaderResources resources =
          new LoaderResources(settings.withLimit(Limit.ENTITY_EXPANSION, limit), XPathEngine.NONE);
      assertThat(BothParsers.compare(resources, bytes, Route.BYTES).scanned())
          .isEqualTo(limit == 39);
      BothParsers.compare(resources, "<a k='&own;'>&own;\n&own;</a>".getBytes(UTF_8), Route.BYTES);
    }
  }

  @Property(seed = "7", tries = 2000, shrinking = ShrinkingMode.OFF)
  void entitiesAndDefaultsMeetTheirLimitAtTheSamePlace(
      @ForAll long seed, @ForAll @IntRange(min = 100, max = 400) int limit) {
    BothParsers.compare(
        new LoaderResources(
            Settings.STANDARD.withLimit(Limit.ENTITY_EXPANSION, limit), XPathEngine.NONE),
        new RandomDocuments(seed).wellFormed(0),
        Route.BYTES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<!DOCTYPE a SYSTEM 'é'><a/>", "<!DOCTYPE a [<!ENTITY e SYSTEM 'é'>]><a/>"})
  @Timeout(60)
  void aBadByteInAnAddressEndsTheLoad(String xml) {
    assertThat(BothParsers.compare(xml.getBytes(ISO_8859_1), 0).description()).contains("0xE9");
  }

  @Test
  void aTrueNulIsNotTakenForLaterBadBytes() {
    assertThat(BothParsers.compare("<a>\0é</a>".getBytes(ISO_8859_1), 0).description())
        .contains("1:4: U+0000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<?xml\nversion='1.0'?><a>]]></a>",
        "<a>\uFFFF\1</a>",
        "<!DOCTYPE a SYSTEM '\0# '><a/>",
        "<!-->--><!DOCTYPE a SYSTEM 'a b'><;/>"
      })
  void whatFuzzingHasFoundFailsInBoth(String xml) {
    assertThat(BothParsers.compare(xml.getBytes(UTF_8), 0).loaded()).isFalse();
  }

  @Test
  void neitherLooksIntoTheAddressOfADtdThatIsNotRead() {
    byte[] xml = "<!DOCTYPE a SYSTEM '\t# '><a/>".getBytes(UTF_8);
    assertThat(BothParsers.compare(xml, 0).loaded()).isTrue();
  }
}
