package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.Locale;
import java.util.Set;

/** Links out of the page. */
@XmlSetups(
    namespaces = @Namespace(prefix = "xlink", uri = Html.XLINK),
    introduces = "inline-media") // from JATS 1.2
class Links {
  static final String EXTERNAL =
      "ext-link|uri|self-uri|inline-supplementary-material|inline-media|related-article";

  /** Types of identifier whose names tell a reader nothing. */
  private static final Set<String> UNNAMED_TYPES = Set.of("", "other", "custom");

  @XmlSetup(EXTERNAL)
  void external(XmlNode link, @Att("xlink:href") String href, MarkupOut out) {
    boolean textIsAddress = href.isEmpty() && link.has("self::(ext-link|uri)");
    String url = Urls.of(textIsAddress ? link.text() : href);
    // An accession number, say, is not an address.
    boolean isKey =
        !url.contains(":") && link.has("self::*[@ext-link-type != 'uri' and @ext-link-type]");
    Html.startLink(isKey ? "" : url, link, out);
    if (!hasOwnWords(link)) {
      out.text(href);
    } else if (link.tag().equals("related-article")) {
      Fields.withCommas(link, out);
    } else {
      out.flush(link);
    }
    out.end();
  }

  @XmlSetup("email")
  void email(XmlNode email, MarkupOut out) {
    Html.startLink(Urls.of("mailto:" + email.text().strip()), email, out).flush(email).end();
  }

  @XmlSetup("pub-id|object-id|article-id|contrib-id")
  void identifier(XmlNode id, MarkupOut out) {
    String type = id.att("pub-id-type", id.att("contrib-id-type"));
    String value = id.text().strip();
    String resolver =
        switch (type) {
          case "pmid" -> "https://pubmed.ncbi.nlm.nih.gov/";
          case "orcid" -> "https://orcid.org/";
          default -> "";
        };
    String url = Urls.of(value.startsWith("http") ? value : resolver + value);
    if (!UNNAMED_TYPES.contains(type) && !value.startsWith("http") && !isIntroduced(id, type)) {
      out.text(type.length() > 5 ? type : type.toUpperCase(Locale.ROOT)).text(":\u00A0");
    }
    Html.startLink(url.startsWith("http") ? url : "", id, out).flush(id).end();
  }

  /** Outside a citation, it is the publisher's key for a figure or the like. */
  @XmlSetup("!(" + References.CITATIONS + "|related-object)/object-id")
  void leftOut() {}

  static boolean hasOwnWords(XmlNode link) {
    return link.has("/*") || !link.text().isBlank();
  }

  /** Whether the words before an identifier already say what kind it is, as in "doi: ". */
  static boolean isIntroduced(XmlNode id, String type) {
    String text = Html.textBefore(id);
    String before =
        (text.isBlank() ? id.text("reverse-sibling::*[1]/self::x") : text)
            .toLowerCase(Locale.ROOT)
            .replace(':', ' ')
            .strip();
    return before.endsWith(type.toLowerCase(Locale.ROOT)) || before.endsWith("doi.org/");
  }
}
