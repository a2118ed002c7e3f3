package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.io.IOException;

/** Whatever has a caption, and the images and files in it. */
@XmlSetups(namespaces = @Namespace(prefix = "xlink", uri = Html.XLINK))
class Figures {
  private static final String FIGURE =
      "(fig|fig-group|table-wrap|table-wrap-group|boxed-text|chem-struct-wrap"
          + "|supplementary-material|media|graphic)";

  @XmlSetup(FIGURE)
  void figure(XmlNode figure, @Att("xlink:href") String href, MarkupOut out) throws IOException {
    Html.start("figure", figure, out).attIfNotEmpty("aria-label", figure.text("/alt-text"));
    if (figure.has("/(label|caption)")) {
      out.start("figcaption").all(figure, "/(label|caption)").end();
    }
    if (figure.tag().equals("graphic")) {
      image(figure, ImageFiles.bestFile(figure, href), out);
    } else if (!href.isEmpty()) {
      out.start("a").att("class", "download").att("href", Urls.of(href));
      out.text(fileName(href)).end();
    }
    out.all(figure, "/!(label|caption)").end();
  }

  @XmlSetup("inline-graphic")
  void inlineImage(XmlNode graphic, @Att("xlink:href") String href, MarkupOut out)
      throws IOException {
    Html.start("span", graphic, out);
    image(graphic, ImageFiles.bestFile(graphic, href), out);
    out.end();
  }

  /** The title runs on from the label. */
  @XmlSetup("caption/title")
  void captionTitle(XmlNode title, MarkupOut out) {
    Html.start("b", title, out).flush(title).end().text(' ');
  }

  @XmlSetup({FIGURE + "/alt-text", "inline-graphic/alt-text"})
  void shownAsAttribute() {}

  private static void image(XmlNode graphic, String href, MarkupOut out) throws IOException {
    String description = graphic.text("ancestor-or-self::" + FIGURE + "/alt-text");
    String alt = graphic.first("/alt-text").map(XmlNode::text).orElse(description).strip();
    String name = graphic.tag().equals("graphic") ? "Image " + fileName(href) : "image";
    String text = alt.isEmpty() ? name : alt;
    if (ImageFiles.isShowable(href)) {
      out.start("img").att("alt", text);
      ImageFiles.dataUrl(graphic, href)
          .ifPresentOrElse(
              data -> out.trustedAtt("src", data),
              () -> {
                graphic.warn(
                    "an image file is missing or may not be read, so the page only refers to it");
                out.att("src", Urls.of(href));
              });
      out.end();
      return;
    }
    graphic.warn("an image is not a local file that browsers show, so a frame stands in its place");
    if (href.isEmpty() || graphic.has(Html.IN_LINK)) {
      out.start("span").att("class", "absent").text(text).end();
    } else {
      out.start("a").att("class", "absent").att("href", Urls.of(href)).text(text).end();
    }
  }

  private static String fileName(String href) {
    String name = href.substring(href.lastIndexOf('/') + 1);
    return name.isEmpty() ? href : name;
  }
}
