package dev.xmlsetup.internal.load.dtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DtdCacheTest {
  private static final Path DEBIAN_CATALOG = Path.of("/etc/xml/catalog");
  private static final String DOCBOOK =
      " PUBLIC '-//OASIS//DTD DocBook XML V4.5//EN' 'http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd'";

  @TempDir Path folder;

  private String load(Loader loader, String name, String subset) throws IOException {
    String xml =
        "<!DOCTYPE a SYSTEM '" + folder.resolve("dtd/a.dtd").toUri() + "'" + subset + "><a>&e;</a>";
    return loader.load(Input.of(Documents.write(folder, name, xml))).root().toXml();
  }

  private static Loader withDocBook() {
    assumeTrue(Files.exists(Path.of("/etc/xml/docbook-xml.xml")), "needs Debian's docbook-xml");
    return Loader.standard().withCatalog(DEBIAN_CATALOG).allowFilesBesideInput();
  }

  @Test
  void aDtdIsNotReadAgainWhileItsFileLooksTheSame() throws IOException {
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    Path dtd =
        Files.setLastModifiedTime(
            Documents.write(folder, "dtd/a.dtd", "<!ENTITY e 'one'>"), longAgo);
    Loader loader = Loader.standard().allowFilesUnder(folder);
    assertThat(load(loader, "a.xml", "")).isEqualTo("<a>one</a>");
    Files.setLastModifiedTime(Files.writeString(dtd, "<!ENTITY e 'two'>"), longAgo);
    assertThat(load(loader, "b.xml", "")).isEqualTo("<a>one</a>");
    assertThat(load(Loader.standard().allowFilesUnder(folder), "b.xml", ""))
        .isEqualTo("<a>two</a>");
  }

  @Test
  void aModuleThatChangesAppearsOrGoesIsNoticed() throws IOException {
    Documents.write(folder, "dtd/a.dtd", "<!ENTITY % m SYSTEM 'm.ent'>%m;<!ENTITY e 'none'>");
    Loader loader = Loader.standard().allowFilesUnder(folder);
    assertThat(load(loader, "a.xml", "")).isEqualTo("<a>none</a>");
    // These follow each other faster than a file's date changes.
    for (int i = 0; i < 10; i++) {
      Documents.write(folder, "dtd/m.ent", "<!ENTITY e '" + i + "'>");
      assertThat(load(loader, "a.xml", "")).isEqualTo("<a>" + i + "</a>");
    }
    Files.delete(folder.resolve("dtd/m.ent"));
    assertThat(load(loader, "a.xml", "")).isEqualTo("<a>none</a>");
  }

  @Test
  void anInternalSubsetReachesNoOtherDocument() throws IOException {
    Documents.write(
        folder,
        "dtd/a.dtd",
        "<!ELEMENT a ANY><!ENTITY % on 'IGNORE'><![%on;[<!ENTITY e 'switched'>]]><!ENTITY e 'plain'><!ENTITY v 'v'><!ATTLIST a k CDATA '&v;'>");
    Map<String, String> results =
        Map.of(
            "", "<a k=\"v\">plain</a>",
            " [<!ENTITY e 'own'>]", "<a k=\"v\">own</a>",
            " [<!ENTITY v 'w'>]", "<a k=\"w\">plain</a>",
            " [<!ENTITY % on 'INCLUDE'>]", "<a k=\"v\">switched</a>",
            " [<!ATTLIST a j CDATA 'j'>]", "<a j=\"j\" k=\"v\">plain</a>");
    for (String first : results.keySet()) {
      for (String second : results.keySet()) {
        Loader loader = Loader.standard().allowFilesUnder(folder);
        for (String subset : List.of(first, second, "")) {
          assertThat(load(loader, "a.xml", subset))
              .as("%s then %s", first, second)
              .isEqualTo(results.get(subset));
        }
      }
    }
  }

  @Test
  void aDocumentGainsNoPermissionFromTheOneBefore() throws IOException {
    Documents.write(folder, "dtd/a.dtd", "<!ENTITY % m SYSTEM '../m.ent'>%m;<!ENTITY e 'without'>");
    Documents.write(folder, "m.ent", "<!ENTITY e 'with'>");
    Loader loader = Loader.standard().allowFilesBesideInput();
    for (int round = 0; round < 2; round++) {
      assertThat(load(loader, "above.xml", "")).isEqualTo("<a>with</a>");
      assertThat(load(loader, "dtd/beside.xml", "")).isEqualTo("<a>without</a>");
      assertThatThrownBy(() -> load(loader, "other/apart.xml", ""))
          .hasMessageContaining("may not be read");
    }
  }

  @Test
  void entitiesOfACachedDtdStayRelativeToIt() throws IOException {
    Documents.write(folder, "dtd/a.dtd", "<!ENTITY e SYSTEM 'e.txt'>");
    Documents.write(folder, "dtd/e.txt", "right");
    Documents.write(folder, "e.txt", "wrong");
    Loader loader = Loader.standard().allowFilesUnder(folder);
    for (int round = 0; round < 3; round++) {
      assertThat(load(loader, "a.xml", "")).isEqualTo("<a>right</a>");
    }
  }

  @Test
  void aBookMayHaveAnyNumberOfChaptersWithTheirOwnDoctype() throws IOException {
    Loader loader = withDocBook();
    StringBuilder book =
        new StringBuilder(
            "<!DOCTYPE book" + DOCBOOK + "><book xmlns:xi='http://www.w3.org/2001/XInclude'>");
    for (int i = 0; i < 140; i++) {
      // A subset that sets a parameter of the DTD has that parsed anew.
      String subset = i % 7 == 0 ? " [<!ENTITY % local.para.class ''>]" : "";
      Documents.write(
          folder,
          i + ".xml",
          "<!DOCTYPE chapter" + DOCBOOK + subset + "><chapter><screen>&euro;</screen></chapter>");
      book.append("<xi:include href='").append(i).append(".xml'/>");
    }
    XmlNode root =
        loader.load(Input.of(Documents.write(folder, "book.xml", book + "</book>"))).root();
    assertThat(root.all("screen[@format=='linespecific']")).hasSize(140);
  }

  @Test
  void threadsShareOneDtd() throws Exception {
    Loader loader = withDocBook();
    Input input = Input.text("<!DOCTYPE screen" + DOCBOOK + "><screen>&euro;</screen>");
    List<String> loaded =
        IntStream.range(0, 200)
            .parallel()
            .mapToObj(i -> loader.load(input).root().toXml())
            .toList();
    assertThat(loaded).containsOnly("<screen format=\"linespecific\">€</screen>");
  }
}
