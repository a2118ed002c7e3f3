import dev.xmlsetup.*;
import dev.xmlsetup.annotations.*;

class Article {
  @XmlSetup("title")
  void title(XmlNode title, MarkupOut out) {
    out.element("h1", title);
  }

  @XmlSetup("p")
  void paragraph(XmlNode p, MarkupOut out) {
    out.start("p").flush(p).end();
  }

  @XmlSetup("link[contains(@href, '://')]")
  void link(XmlNode link, @Att String href, MarkupOut out) {
    out.start("a").att("href", href).flush(link).end();
  }
}
