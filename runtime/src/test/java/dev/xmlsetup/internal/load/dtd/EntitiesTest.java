package dev.xmlsetup.internal.load.dtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Entities, DTDs, catalogs, and which files may be read. */
class EntitiesTest {
  private static final String CATALOG =
      "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>%s</catalog>";

  @TempDir Path folder;

  private XmlNode load(Loader loader, String xml) throws IOException {
    return loader.load(Input.of(Documents.write(folder, "doc/main.xml", xml))).root();
  }

  private XmlNode load(String xml) throws IOException {
    return load(Loader.standard().allowFilesBesideInput(), xml);
  }

  @Test
  void theDocumentsOwnEntitiesWinOverTheUsersAndTheW3cs() throws IOException {
    Loader loader =
        Loader.standard()
            .withEntity("own", "user")
            .withEntity("copy", "<c>")
            .withEntity("none", "");
    assertThat(
            load(
                    loader,
                    "<!DOCTYPE a [<!ENTITY own '<b>&nvlt;</b>'>]><a k='&copy;&none;&Afr;&LT;'>&own;&copy;&AMP;&none;&b.alpha;</a>")
                .toXml())
        .isEqualTo("<a k=\"&lt;c&gt;𝔄&lt;\"><b>&lt;⃒</b>&lt;c&gt;&amp;𝛂</a>");
  }

  @Test
  void theNamedCharactersAreThoseThatJsoupKnows() {
    // The W3C's set puts a space before these combining marks, and HTML does not.
    List<String> spaced = List.of("DotDot", "DownBreve", "TripleDot", "tdot");
    List<String> names =
        Documents.read(Path.of("src/main/resources/dev/xmlsetup/internal/load/dtd/characters.txt"))
            .lines()
            .filter(line -> !line.startsWith("#"))
            .flatMap(line -> Arrays.stream(line.split(" ", -1)).skip(1))
            .filter(Entities::isNamedEntity)
            .toList();
    assertThat(names).hasSize(2125);
    for (String name : names) {
      assertThat(Documents.parse("<a>&" + name + ";</a>").text())
          .as(name)
          .isEqualTo((spaced.contains(name) ? " " : "") + Entities.getByName(name));
    }
  }

  @Test
  void eachFileResolvesAgainstTheOneThatDeclaresIt() throws IOException {
    Documents.write(
        folder,
        "doc/dtd/my doc.dtd",
        "<!ENTITY % m SYSTEM 'more/m.ent'>%m;<!ATTLIST b kind CDATA 'plain'>");
    Documents.write(folder, "doc/dtd/more/m.ent", "<!ENTITY deep SYSTEM 'deep.xml'>");
    Documents.write(
        folder, "doc/dtd/more/deep.xml", "<?xml version='1.0' encoding='UTF-8'?>\n<b>&top;</b>");
    Documents.write(folder, "doc/top.xml", "<c/>");
    XmlNode root =
        load(
            "<!DOCTYPE a SYSTEM 'dtd/my doc.dtd' [<!ENTITY top SYSTEM 'top.xml'><!ENTITY in '<e/>'>]>\n<a>&deep;<d/>\n&in;</a>");
    assertThat(root.file("top.xml")).contains(folder.resolve("doc/top.xml"));
    assertThat(root.toXml()).isEqualTo("<a>\n<b kind=\"plain\"><c/></b><d/>\n<e/></a>");
    assertThat(
            root.all("a/**").stream()
                .map(
                    node ->
                        Path.of(node.location().file()).getFileName()
                            + ":"
                            + node.location().line()))
        .containsExactly("deep.xml:2", "top.xml:1", "main.xml:2", "main.xml:3");
    assertThat(Path.of(root.first("b").orElseThrow().resolve("é x.png")))
        .isEqualTo(Path.of(URI.create(folder.toUri() + "doc/dtd/more/%C3%A9%20x.png")));
  }

  @Test
  void anErrorInAnEntityNamesItsFile() throws IOException {
    Documents.write(folder, "doc/ch.xml", "\n<b></c>");
    assertThatThrownBy(() -> load("<!DOCTYPE a [<!ENTITY ch SYSTEM 'ch.xml'>]><a>&ch;</a>"))
        .hasMessageContaining("ch.xml:2:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "missing.dtd",
        "urn:x:y",
        "C:\\dtds\\a b.dtd",
        "http://example.invalid/a b.dtd",
        "../outside.dtd",
        "",
        "a#b#c"
      })
  void aDtdThatCannotBeReadIsSkipped(String systemId) throws IOException {
    String xml =
        "<!DOCTYPE a SYSTEM '"
            + systemId
            + "' [<!ENTITY % p SYSTEM 'none.ent'>%p;%unknown;]><a>&eacute;</a>";
    assertThat(load(Loader.standard(), xml).text()).isEqualTo("é");
  }

  @Test
  void nothingLeadsOutOfAnAllowedFolder() throws IOException {
    Path secret = Documents.write(folder, "doc-secret/s.txt", "secret");
    Files.createDirectories(folder.resolve("doc"));
    Files.createSymbolicLink(folder.resolve("doc/link.txt"), secret);
    Files.createSymbolicLink(folder.resolve("doc/dir"), secret.getParent());
    for (String reference :
        List.of(
            "../doc-secret/s.txt",
            "%2e%2e/doc-secret/s.txt",
            "link.txt",
            "dir/s.txt",
            secret.toString(),
            secret.toUri().toString(),
            "../doc-secret/missing.txt")) {
      assertThat(load("<a/>").file(reference)).isEmpty();
      assertThatThrownBy(
              () -> load("<!DOCTYPE a [<!ENTITY s SYSTEM '" + reference + "'>]><a>&s;</a>"))
          .hasMessageContainingAll("&s;", "allowFilesUnder");
      assertThatThrownBy(
              () ->
                  load(
                      "<a xmlns:xi='http://www.w3.org/2001/XInclude'><xi:include parse='text' href='"
                          + reference
                          + "'><xi:fallback/></xi:include></a>"))
          .hasMessageContaining("allowFilesUnder");
    }
    assertThat(
            load(
                    Loader.standard().allowFilesUnder(folder),
                    "<!DOCTYPE a [<!ENTITY s SYSTEM 'link.txt'>]><a>&s;</a>")
                .text())
        .isEqualTo("secret");
  }

  @Test
  void aCatalogGivesADtdWithItsModules() throws IOException {
    Documents.write(folder, "lib/book.dtd", "<!ENTITY % m SYSTEM 'mod/m.ent'>%m;");
    Documents.write(folder, "lib/mod/m.ent", "<!ENTITY name 'found'>");
    Documents.write(folder, "secret.txt", "secret");
    Documents.write(
        folder,
        "next.xml",
        CATALOG.formatted(
            "<public publicId='-//B//EN' uri='lib/book.dtd'/><rewriteSystem systemIdStartString='http://b.invalid/' rewritePrefix='lib/'/>"));
    Loader loader =
        Loader.standard()
            .withCatalog(
                Documents.write(
                    folder, "catalog.xml", CATALOG.formatted("<nextCatalog catalog='next.xml'/>")));
    for (String id :
        List.of(
            "PUBLIC '-//B//EN' 'http://x.invalid/b.dtd'", "SYSTEM 'http://b.invalid/book.dtd'")) {
      assertThat(load(loader, "<!DOCTYPE a " + id + "><a>&name;</a>").text()).isEqualTo("found");
    }
    assertThatThrownBy(
            () ->
                load(
                    loader,
                    "<!DOCTYPE a [<!ENTITY s SYSTEM 'http://b.invalid/../secret.txt'>]><a>&s;</a>"))
        .hasMessageContaining("not a local file");
  }

  @Test
  void noConnectionIsOpened() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
      String url = "http://127.0.0.1:" + server.getLocalPort() + "/x";
      assertThat(
              load("<!DOCTYPE a SYSTEM '"
                      + url
                      + "' [<!ENTITY % p SYSTEM '"
                      + url
                      + "'>%p;]><a>t</a>")
                  .text())
          .isEqualTo("t");
      assertThatThrownBy(
              () -> load("<!DOCTYPE a [<!ENTITY e SYSTEM 'jar:" + url + "!/y'>]><a>&e;</a>"))
          .hasMessageContaining("no connection");
      assertThatThrownBy(
              () ->
                  load(
                      "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='"
                          + url
                          + "'/>"))
          .hasMessageContaining("no connection");
      Path remote =
          Documents.write(
              folder, "remote.xml", CATALOG.formatted("<nextCatalog catalog='" + url + "'/>"));
      assertThatThrownBy(
              () -> load(Loader.standard().withCatalog(remote), "<!DOCTYPE a SYSTEM 'a.dtd'><a/>"))
          .hasMessageContaining("No connection");
      Path withDoctype =
          Documents.write(
              folder,
              "typed.xml",
              "<!DOCTYPE catalog SYSTEM '"
                  + url
                  + "'>"
                  + CATALOG.formatted("<system systemId='a.dtd' uri='" + url + "'/>"));
      assertThat(
              load(
                      Loader.standard().withCatalog(withDoctype),
                      "<!DOCTYPE a SYSTEM 'a.dtd'><a>t</a>")
                  .text())
          .isEqualTo("t");
      server.setSoTimeout(50);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void theCorpusDtdLoadsWithinTheLimits() {
    Path jats = Documents.corpus().resolve("schemas/jats-1.0");
    XmlNode root =
        Loader.standard()
            .allowFilesUnder(jats)
            .load(
                Input.text(
                    "<!DOCTYPE article SYSTEM 'JATS-journalpublishing1.dtd'><article>&euro;<mml:math/></article>"))
            .root();
    assertThat(List.of(root.text(), root.text("article/attribute(dtd-version)")))
        .containsExactly("€", "1.0");
  }

  @Test
  void anUnknownEntityIsAnErrorWhereverABufferEnds() {
    for (int padding :
        IntStream.concat(IntStream.range(0, 20), IntStream.range(8170, 8220)).toArray()) {
      for (String xml :
          List.of(
              "<a k='%s&nosuch;'/>",
              "<a>%s&nosuch;</a>", "<!DOCTYPE a [<!ATTLIST a k CDATA '%s&nosuch;'>]><a/>")) {
        assertThatThrownBy(() -> Documents.parse(xml.replace("%s", "x".repeat(padding))))
            .hasMessageContaining("nosuch is not declared");
      }
    }
  }

  @Test
  void anEntityIsRelativeToItsDeclarationWhateverItsName() throws IOException {
    Documents.write(
        folder,
        "doc/dtd/n.dtd",
        "<!ENTITY notice SYSTEM 'notice.txt'><!ENTITY % notice SYSTEM 'notice.mod'>%notice;<!ENTITY % inner '<!ENTITY nested SYSTEM \"notice.txt\">'>%inner;");
    Documents.write(folder, "doc/dtd/notice.mod", "<!ATTLIST notice status CDATA 'draft'>");
    Documents.write(folder, "doc/dtd/notice.txt", "right");
    Documents.write(folder, "doc/notice.txt", "wrong");
    assertThat(
            load("<!DOCTYPE notice SYSTEM 'dtd/n.dtd'><notice>&notice; &nested;</notice>").toXml())
        .isEqualTo("<notice status=\"draft\">right right</notice>");
  }

  @Test
  void anAddressMayHoldASpaceAfterAnyProlog() throws IOException {
    Documents.write(folder, "doc/my a.dtd", "<!ENTITY e 'found'>");
    for (int length : List.of(0, 390, 510, 8190, 100_000)) {
      assertThat(
              load("<!--" + "x".repeat(length) + "--><?p?><!DOCTYPE a SYSTEM 'my a.dtd'><a>&e;</a>")
                  .text())
          .isEqualTo("found");
    }
  }

  @Test
  void anEntityHasTheLineEndsOfItsDocumentsVersion() throws IOException {
    Documents.write(folder, "doc/e.txt", "a\u0085b\r\u0085c\u2028d");
    String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.txt'>]><a>&e;</a>";
    assertThat(load("<?xml version='1.1'?>" + xml).text()).isEqualTo("a\nb\nc\nd");
    assertThat(load(xml).text()).isEqualTo("a\u0085b\n\u0085c\u2028d");
  }

  @Test
  void aDeclarationThatAParameterEntityBringsIsRelativeToWhereItIsRead() throws IOException {
    Documents.write(
        folder,
        "doc/other/texts.ent",
        "<!ENTITY % general '<!ENTITY e SYSTEM \"e.txt\">'><!ENTITY % parameter '<!ENTITY &#37; p SYSTEM \"p.ent\">'>");
    String declarations =
        "<!ENTITY % texts SYSTEM '{}other/texts.ent'>%texts;%general;%parameter;%p;";
    Documents.write(folder, "doc/dtd/a.dtd", declarations.replace("{}", "../"));
    for (String place : List.of("doc", "doc/dtd", "doc/other")) {
      Documents.write(folder, place + "/e.txt", place);
      Documents.write(folder, place + "/p.ent", "<!ENTITY f '" + place + "'>");
    }
    Loader loader = Loader.standard().allowFilesBesideInput();
    // The first document has the DTD parsed, and the later ones may get it from the cache.
    assertThat(
            Stream.of(
                    "SYSTEM 'dtd/a.dtd' [<!ENTITY e SYSTEM 'e.txt'>]",
                    "SYSTEM 'dtd/a.dtd'",
                    "SYSTEM 'dtd/a.dtd'",
                    "[" + declarations.replace("{}", "") + "]")
                .map(dtd -> Input.text("<!DOCTYPE a " + dtd + "><a>&e; &f;</a>"))
                .map(
                    input ->
                        loader.load(input.locatedAt(folder.resolve("doc/a.xml"))).root().text()))
        .containsExactly("doc doc/dtd", "doc/dtd doc/dtd", "doc/dtd doc/dtd", "doc doc");
  }

  @Test
  void aSyntaxErrorInADtdNamesThePartThatWasSkipped() throws IOException {
    Documents.write(folder, "shared/names.ent", "<!ENTITY % inline 'em'>");
    Documents.write(
        folder,
        "doc/a.dtd",
        "<!ENTITY % names SYSTEM '../shared/names.ent'>%names;\n<!ELEMENT a (%inline;)>");
    String xml = "<!DOCTYPE a SYSTEM 'a.dtd'><a>t</a>";
    assertThatThrownBy(() -> load(xml))
        .hasMessageContainingAll(
            "a.dtd:2:", "../shared/names.ent may not be read", "allowFilesUnder");
    assertThat(load(Loader.standard().allowFilesUnder(folder), xml).text()).isEqualTo("t");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!ENTITY % p '{}'>",
        "<!ENTITY e '{}'>",
        "<!ENTITY e SYSTEM '{}'>",
        "<!ATTLIST b k CDATA '{}'>",
        "<!--{}-->",
        "<?p {}?>"
      })
  void aCharacterThatXmlForbidsIsRefusedAnywhereInADtd(String declaration) throws IOException {
    for (int code : List.of(0, 1, 0x1F, 0xD800, 0xDC00, 0xFFFE, 0xFFFF)) {
      for (int padding : List.of(0, 20_000)) {
        String dtd =
            " ".repeat(padding) + "\n" + declaration.replace("{}", "a" + (char) code + "b");
        String problem = "U+%04X is not a character".formatted(code);
        assertThatThrownBy(() -> Documents.parse("<!DOCTYPE a [" + dtd + "]><a/>"))
            .hasMessageContainingAll(":2:", problem);
        if (!Character.isSurrogate((char) code)) {
          Documents.write(folder, "doc/a.dtd", "<![IGNORE[" + dtd + "]]>");
          assertThatThrownBy(() -> load("<!DOCTYPE a SYSTEM 'a.dtd'><a/>"))
              .hasMessageContainingAll("a.dtd:2:", problem);
          Documents.write(folder, "doc/text.ent", "\na" + (char) code);
          Documents.write(
              folder, "doc/a.dtd", "<!ENTITY % t SYSTEM 'text.ent'><!ENTITY % p '%t;'>");
          assertThatThrownBy(() -> load("<!DOCTYPE a SYSTEM 'a.dtd'><a/>"))
              .hasMessageContainingAll("text.ent:2:", problem);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"&#0;", "&#1;", "&#xD800;", "&#xDC00;", "&#xFFFE;", "&#xFFFF;", "&#x110000;"})
  void soIsAReferenceToOne(String reference) {
    assertThatThrownBy(
            () -> Documents.parse("<!DOCTYPE a [\n<!ENTITY % p '" + reference + "'>]><a/>"))
        .hasMessageContaining(":2:");
  }

  @Test
  void version11TakesItsRestrictedCharactersOnlyAsReferences() {
    assertThat(Documents.parse("<?xml version='1.1'?><a>&#x80;</a>").text()).isEqualTo("\u0080");
    assertThatThrownBy(() -> Documents.parse("<?xml version='1.1'?>\n<a>\u0080</a>"))
        .hasMessageContainingAll(":2:4", "U+0080", "&#x80;");
  }
}
