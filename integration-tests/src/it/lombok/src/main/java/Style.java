import dev.xmlsetup.*;
import dev.xmlsetup.annotations.*;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

@Getter
@RequiredArgsConstructor
@XmlSetups(schema = "doc.xsd")
class Style {
  private final String tag;

  @XmlSetup("p")
  void paragraph(XmlNode p, MarkupOut out) {
    out.start(getTag()).flush(p, ".").end();
  }
}
