package dev.xmlsetup.example.docbook;

import static java.util.Map.entry;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Param;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Leaves out what is meant for other readers. Each attribute has a parameter of its name, as in
 * {@code --param os=linux}. Both may list several values, separated by semicolons, and an element
 * stays if they share one.
 */
@XmlSetups(format = Format.TEX)
class Profiling {
  record Profile(
      @Param String arch,
      @Param String audience,
      @Param String condition,
      @Param String conformance,
      @Param String os,
      @Param String outputformat,
      @Param String revision,
      @Param String security,
      @Param String userlevel,
      @Param String vendor,
      @Param String wordsize) {
    Map<String, String> byAttribute() {
      return new TreeMap<>(
          Map.ofEntries(
              entry("arch", arch),
              entry("audience", audience),
              entry("condition", condition),
              entry("conformance", conformance),
              entry("os", os),
              entry("outputformat", outputformat),
              entry("revision", revision),
              entry("security", security),
              entry("userlevel", userlevel),
              entry("vendor", vendor),
              entry("wordsize", wordsize)));
    }
  }

  @XmlPrepare
  void profile(XmlNode document, @Select("/*") Profile profile) {
    profile
        .byAttribute()
        .forEach(
            (attribute, wanted) -> {
              for (XmlNode element :
                  wanted.isBlank() ? List.<XmlNode>of() : marked(document, attribute)) {
                if (Collections.disjoint(values(element.att(attribute)), values(wanted))) {
                  remove(element);
                }
              }
            });
    List<String> open =
        profile.byAttribute().entrySet().stream()
            .filter(
                choice ->
                    choice.getValue().isBlank() && !marked(document, choice.getKey()).isEmpty())
            .map(Map.Entry::getKey)
            .toList();
    if (!open.isEmpty()) {
      XmlNode first = marked(document, open.get(0)).get(0);
      first.warn(
          "the document has conditions (%s), and the text of all is printed. Choose with a parameter, such as %s=%s"
              .formatted(
                  String.join(", ", open), open.get(0), values(first.att(open.get(0))).get(0)));
    }
  }

  /** A section or list goes with its last content, and a cell no longer spans a row that goes. */
  private static void remove(XmlNode element) {
    Optional<XmlNode> parent = element.parent();
    if (element.tag().equals("row")) {
      shortenSpansOver(element);
    }
    element.edit().delete();
    parent
        .filter(
            holder ->
                holder.has(
                    "self::*[find(tag(), 'sect') or find(tag(), 'div$') or find(tag(), 'list$')]/../.."))
        .filter(holder -> !holder.has("/*[not (find(tag(), 'title') or find(tag(), 'info$'))]"))
        .ifPresent(Profiling::remove);
  }

  private static void shortenSpansOver(XmlNode row) {
    for (XmlNode entry : row.all("../row/entry[@morerows > 0]")) {
      int distance = row.positionByName() - entry.parent().orElseThrow().positionByName();
      int more = Integer.parseInt(entry.att("morerows").strip());
      if (distance > 0 && distance <= more) {
        entry.edit().setAtt("morerows", Integer.toString(more - 1));
      } else if (distance == 0) {
        entry.warn("a row that is left out has a cell that spans others, so their cells may move");
      }
    }
  }

  /** The root always stays. */
  private static List<XmlNode> marked(XmlNode document, String attribute) {
    return document.all("/*/**[attribute($1)]", attribute).stream()
        .filter(element -> !element.att(attribute).isBlank())
        .toList();
  }

  private static List<String> values(String list) {
    return Arrays.stream(list.split(";", -1)).map(String::strip).toList();
  }
}
