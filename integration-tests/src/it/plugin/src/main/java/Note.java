import dev.xmlsetup.*;
import dev.xmlsetup.annotations.*;

class Note {
  @XmlSetup("note")
  void note(XmlNode note, @Param String language, MarkupOut out) {
    out.start("p").att("lang", language).flush(note, Whitespace.TRIM).end();
  }
}
