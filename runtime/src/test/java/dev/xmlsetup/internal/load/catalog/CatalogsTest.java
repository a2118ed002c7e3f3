package dev.xmlsetup.internal.load.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * OASIS XML Catalogs 1.1, clause by clause. xmllint must agree, where a row does not say otherwise.
 */
class CatalogsTest {
  private static final String START =
      "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>";

  @TempDir Path folder;

  /**
   * Each DTD gives its own name as a default, and each further catalog leads to the DTD of its
   * name.
   */
  private Path catalog(String entries) throws IOException {
    for (String name : List.of("one", "two", "sub/one", "sub/two", "doc/local")) {
      Documents.write(folder, name + ".dtd", "<!ATTLIST a from CDATA '" + name + "'>");
      Documents.write(folder, name + ".xml", "<a from='" + name + "'/>");
      String dtd = folder.resolve(name + ".dtd").toUri().toString();
      Documents.write(
          folder,
          name + ".cat",
          START
              + "<public publicId='-//P//EN' uri='"
              + dtd
              + "'/><system systemId='urn:s:a' uri='"
              + dtd
              + "'/><uri name='test://u/a' uri='"
              + dtd.replace(".dtd", ".xml")
              + "'/></catalog>");
    }
    Documents.write(folder, "empty.cat", START + "</catalog>");
    return Documents.write(folder, "catalog.xml", START + entries + "</catalog>");
  }

  private void check(String entries, String xml, String expected, boolean xmllintAgrees)
      throws Exception {
    Path catalog = catalog(entries);
    Path document = Documents.write(folder, "doc/main.xml", xml);
    XmlNode root =
        Loader.standard()
            .withCatalog(catalog)
            .allowFilesBesideInput()
            .load(Input.of(document))
            .root();
    assertThat(root.first("a").map(a -> a.att("from", "nothing")).orElseThrow())
        .isEqualTo(expected);
    if (xmllintAgrees) {
      String found =
          new Programs(folder, "xmllint")
              .run(
                  "env",
                  "XML_CATALOG_FILES=" + catalog,
                  "xmllint",
                  "--nonet",
                  "--nowarning",
                  "--dtdattr",
                  "--xinclude",
                  "--xpath",
                  "concat('[', //a/@from, ']')",
                  document.toString());
      assertThat(found).contains("[" + expected.replace("nothing", "") + "]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      SYSTEM 'urn:s:a'            | one       | true  | <system systemId='urn:s:a' uri='one.dtd'/><system systemId='urn:s:a' uri='two.dtd'/>
      PUBLIC '-//P//EN' 'urn:s:a' | two       | true  | <public publicId='-//P//EN' uri='one.dtd'/><system systemId='urn:s:a' uri='two.dtd'/>
      PUBLIC ' -//P   Q//EN' 'x'  | one       | true  | <public publicId='-//P Q//EN ' uri='one.dtd'/>
      PUBLIC '-//P//EN' 'x'       | nothing   | false | <group prefer='system'><public publicId='-//P//EN' uri='one.dtd'/></group>
      PUBLIC '-//P//EN' 'x'       | sub/one   | true  | <group xml:base='sub/'><public publicId='-//P//EN' uri='one.dtd'/></group>
      SYSTEM 'urn:s:a'            | sub/two   | true  | <system xml:base='sub/' systemId='urn:s:a' uri='two.dtd'/>
      SYSTEM 'urn:s:x/one.dtd'    | sub/one   | true  | <rewriteSystem systemIdStartString='urn:s:' rewritePrefix='no/'/><rewriteSystem systemIdStartString='urn:s:x/' rewritePrefix='sub/'/>
      SYSTEM 'urn:s:x/a.dtd'      | two       | false | <systemSuffix systemIdSuffix='a.dtd' uri='one.dtd'/><systemSuffix systemIdSuffix='x/a.dtd' uri='two.dtd'/>
      SYSTEM '../dtd/a.dtd'       | one       | false | <system systemId='../dtd/a.dtd' uri='one.dtd'/>
      SYSTEM 'urn:s:é b'          | one       | false | <system systemId='urn:s:%C3%A9%20b' uri='one.dtd'/>
      SYSTEM 'urn:publicid:-:P:EN' | one      | true  | <public publicId='-//P//EN' uri='one.dtd'/>
      SYSTEM 'urn:s:a'            | two       | false | <delegateSystem systemIdStartString='urn:' catalog='one.cat'/><delegateSystem systemIdStartString='urn:s:' catalog='two.cat'/>
      PUBLIC '-//P//EN' 'x'       | one       | true  | <delegatePublic publicIdStartString='-//P' catalog='one.cat'/>
      SYSTEM 'urn:s:a'            | nothing   | true  | <delegateSystem systemIdStartString='urn:' catalog='empty.cat'/><nextCatalog catalog='one.cat'/>
      SYSTEM 'urn:s:a'            | two       | true  | <nextCatalog catalog='one.cat'/><system systemId='urn:s:a' uri='two.dtd'/>
      SYSTEM 'urn:s:a'            | one       | true  | <nextCatalog catalog='missing.cat'/><nextCatalog catalog='one.cat'/><nextCatalog catalog='two.cat'/>
      SYSTEM 'urn:s:a'            | one       | false | <nextCatalog catalog='catalog.xml'/><nextCatalog catalog='one.cat'/>
      SYSTEM 'urn:s:a'            | nothing   | true  | <x:off xmlns:x='urn:x'><system systemId='urn:s:a' uri='one.dtd'/></x:off>
      SYSTEM 'local.dtd'          | doc/local | true  | <system systemId='urn:s:a' uri='one.dtd'/>
      """)
  void externalIdentifiers(String id, String expected, boolean xmllintAgrees, String entries)
      throws Exception {
    check(entries, "<!DOCTYPE a " + id + "><a/>", expected, xmllintAgrees);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      href='test://u/a'                             | one     | true  | <uri name='test://u/a' uri='one.xml'/>
      href='one.xml' xml:base='urn-x://host/r/'     | sub/one | true  | <rewriteURI uriStartString='urn-x://host/r/' rewritePrefix='sub/'/>
      href='urn:u:x/a.xml'                          | two     | false | <uriSuffix uriSuffix='/a.xml' uri='two.xml'/>
      href='test://u/a'                             | two     | true  | <delegateURI uriStartString='test://u' catalog='two.cat'/>
      """)
  void uriReferences(String attributes, String expected, boolean xmllintAgrees, String entries)
      throws Exception {
    check(
        entries,
        "<r xmlns:xi='http://www.w3.org/2001/XInclude'><xi:include " + attributes + "/></r>",
        expected,
        xmllintAgrees);
  }

  @Test
  void anEntryWithoutItsAttributeIsAnErrorWithItsPlace() throws IOException {
    Loader loader = Loader.standard().withCatalog(catalog("\n<system uri='one.dtd'/>"));
    assertThatThrownBy(() -> loader.load(Input.text("<!DOCTYPE a SYSTEM 'a.dtd'><a/>")))
        .hasMessageContainingAll("catalog.xml:2:1", "systemId");
  }
}
