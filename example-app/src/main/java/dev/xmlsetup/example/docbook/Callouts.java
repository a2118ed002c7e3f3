package dev.xmlsetup.example.docbook;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

/** The marks in a listing or on a picture, which the items of a callout list explain. */
@XmlSetups(format = Format.TEX, introduces = "synopsisinfo") // from DocBook 5.2
class Callouts {
  /** Such as "(2)". A callout has the marks that it explains, and the areas of a set share one. */
  static String mark(XmlNode node) {
    if (node.tag().equals("callout")) {
      String marks =
          node.refs("arearefs").stream()
              .filter(target -> target.has("self::(co|area|areaset)"))
              .map(Callouts::mark)
              .distinct()
              .collect(joining(" "));
      return marks.isEmpty() ? "(" + node.positionByName() + ")" : marks;
    }
    XmlNode counted = node.first("parent::areaset").orElse(node);
    XmlNode scope =
        counted
            .first("ancestor::(areaspec|" + Listings.NAMES + ")")
            .or(counted::parent)
            .orElseThrow();
    int number = scope.all("(co|area|areaset)[not parent::areaset]").indexOf(counted) + 1;
    return "(" + counted.att("label", Integer.toString(number)) + ")";
  }

  @XmlSetup("co")
  void inListing(XmlNode co, Out out) {
    out.flush(co).text(mark(co));
  }

  @XmlSetup("areaspec")
  void byCoordinates(XmlNode areas, TexOut out) {
    areas.warn("callout marks that are given by coordinates are listed, not drawn");
    out.par().text("[Callout marks not drawn: ").all(areas, "descendant-or-self::!area/anchor");
    out.join(areas.all("descendant::area"), "; ").text("]").par();
  }

  @XmlSetup("area")
  void area(XmlNode area, @Att String coords, Out out) {
    out.flush(area).text(mark(area) + " at " + coords);
  }
}
