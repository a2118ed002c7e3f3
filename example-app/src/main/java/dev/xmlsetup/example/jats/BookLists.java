package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

/** The contents and index that a BITS book brings along. */
@XmlSetups(
    introduces = {"toc-entry", "index-entry", "nav-pointer-group", "see-entry", "see-also-entry"})
class BookLists {
  @XmlSetup("toc-entry|index-entry")
  void entry(XmlNode entry, MarkupOut out) {
    Html.start("div", entry, out).all(entry, "/label");
    out.join(entry.all("/!(label|toc-entry|index-entry)"), ", ")
        .all(entry, "/(toc-entry|index-entry)")
        .end();
  }

  @XmlSetup("nav-pointer-group")
  void range(XmlNode group, Out out) {
    out.join(group.children(), "–");
  }

  @XmlSetup("see-entry|see-also-entry")
  void otherEntry(XmlNode see, MarkupOut out) {
    out.element("i", see.tag().equals("see-entry") ? "see " : "see also ").flush(see);
  }

  @XmlSetup("toc-entry/(title|subtitle)")
  void entryTitle(XmlNode title, Out out) {
    out.flush(title);
  }
}
