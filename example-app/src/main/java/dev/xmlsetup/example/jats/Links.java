package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Links within the page and out of it. */
@XmlSetups(
    namespaces = @Namespace(prefix = "xlink", uri = Html.XLINK),
    introduces = "inline-media") // from JATS 1.2
class Links {
  static final String EXTERNAL =
      "ext-link|uri|self-uri|inline-supplementary-material|inline-media|related-article";

  /** Of several targets the first is linked. A reference to nothing keeps its text. */
  @XmlSetup("xref")
  void crossReference(XmlNode xref, @Att("ref-type") String type, MarkupOut out) {
    Optional<XmlNode> target = target(xref);
    Html.startLink(target.map(node -> Urls.of("#" + node.att("id"))).orElse(""), xref, out);
    out.attIfNotEmpty("data-type", type);
    if (hasOwnWords(xref)) {
      out.flush(xref);
    } else {
      out.att("data-generated", "").text(target.map(Links::nameOf).orElse("?"));
    }
    out.end();
  }

  @XmlSetup(EXTERNAL)
  void external(XmlNode link, @Att("xlink:href") String href, MarkupOut out) {
    boolean textIsAddress = href.isEmpty() && link.has("self::(ext-link|uri)");
    String url = Urls.of(textIsAddress ? link.text() : href);
    // An accession number, say, is no address.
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
    if (!type.isEmpty() && !value.startsWith("http")) {
      out.text(type.length() > 5 ? type : type.toUpperCase(Locale.ROOT)).text(":\u00A0");
    }
    Html.startLink(url.startsWith("http") ? url : "", id, out).flush(id).end();
  }

  /** Outside a citation, it is the publisher's key for a figure or the like. */
  @XmlSetup("!(" + References.CITATIONS + "|related-object)/object-id")
  void leftOut() {}

  static Optional<XmlNode> target(XmlNode xref) {
    List<XmlNode> targets = xref.refs("rid");
    return targets.isEmpty() ? Optional.empty() : Optional.of(targets.get(0));
  }

  static boolean hasOwnWords(XmlNode link) {
    return link.has("/*") || !link.text().isBlank();
  }

  private static String nameOf(XmlNode target) {
    String name = target.text("/(label|title)").strip();
    if (!name.isEmpty()) {
      return name;
    }
    return switch (target.att("fn-type", target.tag())) {
      case "con" -> "contribution";
      case "conflict" -> "competing interests";
      case "award-group" -> "grant " + target.positionByName();
      case "ref" -> Integer.toString(target.positionByName());
      default -> "note";
    };
  }
}
