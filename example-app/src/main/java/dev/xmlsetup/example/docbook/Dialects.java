package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Editor;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;

/** Brings DocBook's ways of saying one thing to a single form, which the other classes rely on. */
@XmlSetups(
    format = Format.TEX,
    introduces = {"screeninfo", "synopsisinfo"}) // from DocBook 4 and 5.2
class Dialects {
  private static final String TEXT_NAMED_INFO =
      "releaseinfo|refmiscinfo|screeninfo|funcsynopsisinfo|classsynopsisinfo|synopsisinfo";

  @XmlPrepare
  void oneKindOfInfo(XmlNode document) {
    document.edit("!(" + TEXT_NAMED_INFO + ")[find(tag(), 'info$')]").rename("info");
  }

  @XmlPrepare
  void titlesBeforeInfo(@Select("info/(title|subtitle|titleabbrev)") List<XmlNode> titles) {
    titles.forEach(title -> title.edit().move(Editor.Place.BEFORE, title.parent().orElseThrow()));
  }

  @XmlPrepare
  void oneKindOfId(@Select("**[@xml:id]") List<XmlNode> elements) {
    elements.forEach(element -> element.edit().setAtt("id", element.att("xml:id")));
  }

  @XmlPrepare
  void oneKindOfSection(XmlNode document) {
    document.edit("sect1|sect2|sect3|sect4|sect5").rename("section");
    document.edit("refsect1|refsect2|refsect3").rename("refsection");
  }

  /** DocBook's own stylesheets print the date here. That would make each run's output differ. */
  @XmlPrepare
  void warnOfTimestamps(
      @Select(xpath = "//processing-instruction('dbtimestamp')") List<XmlNode> timestamps) {
    timestamps.forEach(
        each -> each.warn("<?dbtimestamp?> prints nothing, so write the date itself"));
  }
}
