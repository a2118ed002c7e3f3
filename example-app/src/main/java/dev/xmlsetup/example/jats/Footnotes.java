package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import java.util.List;

/** Footnotes. One in running text leaves its mark there and moves to the end of the page. */
class Footnotes {
  static final String IN_TEXT = "fn[not parent::(fn-group|author-notes|table-wrap-foot)]";

  @XmlSetup(value = "fn|corresp", name = "note")
  void note(XmlNode note, MarkupOut out) {
    Html.wrap("div", note, out);
  }

  @XmlSetup(IN_TEXT)
  void mark(XmlNode note, @Att String id, @Select("/label") String label, MarkupOut out) {
    out.start("sup").att("data-generated", "");
    if (note.has(Html.IN_LINK)) {
      out.text(label).end();
    } else {
      out.start("a").att("href", Urls.of("#" + id)).att("role", "doc-noteref").text(label);
      out.end().end();
    }
  }

  @XmlSetup(name = "footnotes")
  void footnotes(@Select(IN_TEXT) List<XmlNode> notes, MarkupOut out) {
    if (!notes.isEmpty()) {
      out.start("section").att("class", "footnotes").element("h2", "Footnotes");
      notes.forEach(note -> out.call("note", note));
      out.end();
    }
  }
}
