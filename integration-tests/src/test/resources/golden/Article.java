package journal;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;

@XmlSetups(
    format = Format.HTML,
    namespaces = @Namespace(prefix = "xlink", uri = "http://www.w3.org/1999/xlink"))
public class Article {
  record Name(@Select("/given-names") String given, @Select("/surname") String family) {}

  @XmlSetup("p")
  void paragraph(XmlNode p, MarkupOut out) {
    out.element("p", p);
  }

  @XmlSetup("ext-link")
  void link(XmlNode link, @Att("xlink:href") String href, MarkupOut out) {
    out.start("a").att("href", href).flush(link).end();
  }

  @XmlSetup("title")
  void title(XmlNode title, MarkupOut out) {
    out.element("h3", title);
  }

  @XmlSetup({"body/sec/title", "app//title"})
  void heading(XmlNode title, MarkupOut out) {
    out.element("h2", title);
  }

  @XmlSetup("contrib-group[@content-type!='editors']")
  void authors(@Select("name") List<Name> names, Out out) {
    names.forEach(name -> out.text(name.given() + " " + name.family()));
  }

  @XmlSetup("tr/td[match()==1]")
  void rowHead(XmlNode td, @Att(defaultValue = "1") int colspan, MarkupOut out) {
    out.start("th").att("colspan", colspan).flush(td).end();
  }
}
