package dev.xmlsetup.benchmarks;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.Optional;

/** The rules of {@code catalog.xsl}, as a user would write them with lpaths. */
@XmlSetups(format = Format.XML, record = "record")
class CatalogInLpath {
  @XmlSetup("collection")
  void collection(XmlNode collection, MarkupOut out) {
    out.element("books", collection);
  }

  @XmlSetup("record")
  void book(
      XmlNode record,
      @Select("./controlfield[@tag=1]") String id,
      @Select("./datafield[@tag=245]/subfield[@code='a']") String title,
      @Select("./datafield[@tag=250]/subfield[@code='a']") Optional<String> edition,
      MarkupOut out) {
    out.start("book").att("id", id);
    out.att("subjects", record.count("./datafield[@tag>=600 and @tag<700]"));
    out.element("title", title);
    edition.ifPresent(text -> out.element("edition", text));
    for (XmlNode author : record.all("./datafield[@tag=100 or @tag=700]")) {
      out.element("author", author.text("./subfield[@code='a']"));
    }
    out.element("publisher", record.text("./datafield[@tag=264][@ind2=1]/subfield[@code='b']"));
    if (record.has("./datafield[@tag=264]/subfield[@code='c'][content()<1970]")) {
      out.start("old").end();
    }
    out.all(record, "./datafield").end();
  }

  @XmlSetup("datafield")
  void otherField() {}

  @XmlSetup("datafield[@tag=20]")
  void isbn(@Select("./subfield[@code='a']") String isbn, MarkupOut out) {
    out.element("isbn", isbn);
  }

  @XmlSetup("datafield[@tag>=500 and @tag<600]")
  void note(@Select("./subfield[@code='a']") String note, MarkupOut out) {
    out.element("note", note);
  }

  @XmlSetup("datafield[@tag=650 or @tag=651]")
  void subject(@Select("./subfield") List<String> terms, MarkupOut out) {
    out.start("subject");
    terms.forEach(term -> out.element("term", term));
    out.end();
  }

  @XmlSetup("datafield[@tag=856][@ind1=4]")
  void link(@Select("./subfield[@code='u']") String url, MarkupOut out) {
    out.start("link").att("href", url).end();
  }
}
