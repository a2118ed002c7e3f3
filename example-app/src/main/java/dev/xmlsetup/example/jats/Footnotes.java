package dev.xmlsetup.example.jats;

import dev.xmlsetup.Key;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import java.util.ArrayList;
import java.util.List;

/** Footnotes. One in running text leaves its mark there and moves to the end of the page. */
class Footnotes {
  static final String IN_TEXT = "fn[not parent::(fn-group|author-notes|table-wrap-foot)]";

  private static final Key<List<String>> MARKS = Key.named("marks");

  @XmlSetup(value = "fn|corresp", name = "note")
  void note(XmlNode note, MarkupOut out) {
    List<String> marks = List.copyOf(note.param(MARKS).orElse(List.of()));
    Html.start("div", note, out).attIfNotEmpty("data-marked", marks.isEmpty() ? "" : "true");
    if (note.tag().equals("corresp")) {
      Fields.withCommas(note, out);
    } else {
      out.flush(note);
    }
    // A note of a table or of the authors may have dozens of marks, all close together.
    boolean firstOnly = note.has("ancestor::(table-wrap|front|front-stub)");
    for (String mark : firstOnly && !marks.isEmpty() ? marks.subList(0, 1) : marks) {
      out.start("a").att("href", Urls.of("#" + mark)).att("role", "doc-backlink");
      out.att("aria-label", "Back to the text").att("data-generated", "").end();
    }
    out.end();
  }

  /** Gives a mark that is being written an id, so that its note can link back to it. */
  static String idOfMark(XmlNode note, String ownId) {
    List<String> marks = note.param(MARKS, ArrayList::new);
    String id = ownId;
    if (id.isEmpty()) {
      id = note.att("id") + "-mark-" + (marks.size() + 1);
      while (note.document().byId(id).isPresent()) {
        id += "x";
      }
    }
    marks.add(id);
    return id;
  }

  @XmlSetup(IN_TEXT)
  void mark(XmlNode note, @Att String id, @Select("/label") String label, MarkupOut out) {
    out.start("sup").att("id", idOfMark(note, "")).att("data-generated", "");
    out.attIfNotEmpty("data-bracketed", Html.followsExponent(note) ? "true" : "");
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
