package notes;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

@XmlSetups(schema = "note.dtd")
class Note {
  @XmlSetup("note/title")
  void title(XmlNode title, MarkupOut out) {
    out.element("h1", title);
  }
}
