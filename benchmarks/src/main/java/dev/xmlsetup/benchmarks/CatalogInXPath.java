package dev.xmlsetup.benchmarks;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.Optional;

/** The rules of {@code catalog.xsl}, as a user would write them with its own XPaths. */
@XmlSetups(format = Format.XML, record = "record", xpathNamespace = Catalog.NAMESPACE)
class CatalogInXPath {
  @XmlSetup(xpath = "collection")
  void collection(XmlNode collection, MarkupOut out) {
    out.element("books", collection);
  }

  @XmlSetup(xpath = "record")
  void book(
      XmlNode record,
      @Select(xpath = "controlfield[@tag=1]") String id,
      @Select(xpath = "datafield[@tag=245]/subfield[@code='a']") String title,
      @Select(xpath = "datafield[@tag=250]/subfield[@code='a']") Optional<String> edition,
      MarkupOut out) {
    out.start("book").att("id", id);
    out.att("subjects", record.xpath("count(datafield[@tag >= 600 and @tag < 700])").text());
    out.element("title", title);
    edition.ifPresent(text -> out.element("edition", text));
    for (XmlNode author : record.xpath("datafield[@tag=100 or @tag=700]")) {
      out.element("author", author.xpath("subfield[@code='a']").text());
    }
    out.element(
        "publisher", record.xpath("datafield[@tag=264][@ind2=1]/subfield[@code='b']").text());
    if (record.xpath("datafield[@tag=264]/subfield[@code='c'][. < 1970]").isTrue()) {
      out.start("old").end();
    }
    out.apply(record.xpath("datafield").nodes()).end();
  }

  @XmlSetup(xpath = "datafield")
  void otherField() {}

  @XmlSetup(xpath = "datafield[@tag=20]")
  void isbn(@Select(xpath = "subfield[@code='a']") String isbn, MarkupOut out) {
    out.element("isbn", isbn);
  }

  @XmlSetup(xpath = "datafield[@tag >= 500 and @tag < 600]")
  void note(@Select(xpath = "subfield[@code='a']") String note, MarkupOut out) {
    out.element("note", note);
  }

  @XmlSetup(xpath = "datafield[@tag=650 or @tag=651]")
  void subject(@Select(xpath = "subfield") List<String> terms, MarkupOut out) {
    out.start("subject");
    terms.forEach(term -> out.element("term", term));
    out.end();
  }

  @XmlSetup(xpath = "datafield[@tag=856][@ind1=4]")
  void link(@Select(xpath = "subfield[@code='u']") String url, MarkupOut out) {
    out.start("link").att("href", url).end();
  }
}
