package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

/**
 * The address of an element that is not itself a link, such as a licence or a funder. It follows
 * the element, which may hold links of its own.
 */
@XmlSetups(
    namespaces = @Namespace(prefix = "xlink", uri = Html.XLINK),
    introduces = "inline-media") // from JATS 1.2
class Addresses {
  private static final String WRITE_THEIR_OWN =
      Links.EXTERNAL + "|email|graphic|inline-graphic|media|supplementary-material";

  @XmlSetup(
      "**[@xlink:href and not self::(" + WRITE_THEIR_OWN + ") and not ancestor-or-self::math]")
  void address(XmlNode node, @Att("xlink:href") String href, MarkupOut out) {
    out.next();
    if (href.isBlank() || node.has("(ext-link|uri)[@xlink:href == $1]", href)) {
      return;
    }
    out.text(' ');
    if (node.has(Html.IN_LINK)) {
      out.text("(" + href + ")");
    } else {
      boolean spelledOut = node.tag().equals("license") || !Links.hasOwnWords(node);
      out.start("a").att("href", Urls.of(href)).att("title", href);
      out.text(spelledOut ? href : "↗").end();
    }
  }
}
