package dev.xmlsetup.example.jats;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.Comparator;
import java.util.List;

/** Keeps, of several forms of one thing, the one that a page shows best. */
@XmlSetups(namespaces = @Namespace(prefix = "xlink", uri = Html.XLINK))
class Alternatives {
  /** The best comes first. */
  private enum Form {
    MARKUP,
    EMBEDDED_IMAGE,
    TEXT,
    IMAGE_NOT_AT_HAND,
    LINK
  }

  @XmlPrepare
  void keepBest(
      @Select("alternatives|name-alternatives|citation-alternatives") List<XmlNode> choices) {
    for (XmlNode choice : choices) {
      choice.children().stream()
          .sorted(Comparator.comparing(Alternatives::form))
          .skip(1)
          .forEach(worse -> worse.edit().delete());
    }
  }

  private static Form form(XmlNode alternative) {
    String href = alternative.att("xlink:href");
    return switch (alternative.tag()) {
      case "math", "table", "array", "name" -> Form.MARKUP;
      case "graphic", "inline-graphic" -> imageForm(alternative, href);
      default -> href.isEmpty() && !alternative.text().isBlank() ? Form.TEXT : Form.LINK;
    };
  }

  private static Form imageForm(XmlNode graphic, String href) {
    if (!ImageFiles.isShowable(href)) {
      return Form.LINK;
    }
    return graphic.file(href).isPresent() ? Form.EMBEDDED_IMAGE : Form.IMAGE_NOT_AT_HAND;
  }
}
