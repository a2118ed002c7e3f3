package dev.xmlsetup.example.jats;

import dev.xmlsetup.Key;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.XmlSetup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Links within the page, and the words for those that have none. */
class CrossReferences {
  private static final Key<Map<XmlNode, List<XmlNode>>> BY_TARGET =
      Key.named("references by target");

  /** The last word of a text, if it names a kind of thing: "Fig.", "tabela" or "Eqs. (". */
  private static final Pattern ANNOUNCES =
      Pattern.compile(
          "(?i)\\b(fig|tab|eq|ecua|formula|quadro|cuadro|box|scheme|video|app|sec|chap)\\p{L}{0,7}\\.?[\\s\\h]*[(\\[]?$");

  /** What stands between the references of a list, as in "Figs. 1, 2 and 3". */
  private static final Pattern JOINS = Pattern.compile("[\\s\\h,()–-]*(and|or|to|&)?[\\s\\h(]*");

  private static final Pattern WORD_AND_NUMBER =
      Pattern.compile("(?:\\p{L}{2,}\\.?[\\s\\h]*)?\\(?([^\\s\\h()]+?)\\)?");

  /** With words of its own, it links to its first target. A reference to nothing keeps its text. */
  @XmlSetup("xref")
  void crossReference(XmlNode xref, @Att String id, MarkupOut out) {
    List<XmlNode> targets = xref.refs("rid");
    if (targets.isEmpty()) {
      xref.warn("a cross-reference names no element of the document, and links to nothing");
      Html.start("span", xref, out).flush(xref).text(Links.hasOwnWords(xref) ? "" : "?").end();
    } else if (Links.hasOwnWords(xref)) {
      startLink(xref, id, targets.get(0), out).flush(xref).end();
    } else {
      for (int i = 0; i < targets.size(); i++) {
        out.text(i == 0 ? "" : ", ");
        startLink(xref, i == 0 ? id : "", targets.get(i), out).att("data-generated", "");
        out.text(nameOf(targets.get(i), xref)).end();
      }
    }
  }

  /** The references to an element. They are collected when first asked for. */
  static List<XmlNode> to(XmlNode target) {
    XmlNode root = target.document().root();
    return root.param(BY_TARGET, () -> byTarget(root)).getOrDefault(target, List.of());
  }

  private static Map<XmlNode, List<XmlNode>> byTarget(XmlNode root) {
    Map<XmlNode, List<XmlNode>> references = new HashMap<>();
    for (XmlNode xref : root.all("descendant-or-self::xref")) {
      xref.refs("rid")
          .forEach(
              target -> references.computeIfAbsent(target, key -> new ArrayList<>()).add(xref));
    }
    return references;
  }

  static Optional<XmlNode> label(XmlNode target) {
    return target
        .first("/label")
        .or(() -> target.first("parent::aff-alternatives/aff/label"))
        .or(() -> target.first("self::aff-alternatives/aff/label"));
  }

  private static MarkupOut startLink(XmlNode xref, String id, XmlNode target, MarkupOut out) {
    boolean inLink = xref.has(Html.IN_LINK);
    boolean marksNote = target.tag().equals("fn") || target.tag().equals("corresp");
    out.start(inLink ? "span" : "a").att("class", "xref");
    out.attIfNotEmpty("id", marksNote ? Footnotes.idOfMark(target, id) : id);
    out.attIfNotEmpty("href", inLink ? "" : Urls.of("#" + target.att("id")));
    boolean isBare = marksNote && isBareMark(xref);
    boolean isRaised = isBare || xref.has("/sup") || xref.has("parent::sup");
    out.attIfNotEmpty("data-raised", isBare ? "true" : "");
    out.attIfNotEmpty(
        "data-bracketed",
        isRaised && Html.followsExponent(xref) ? (xref.has("/sup") ? "inner" : "true") : "");
    return out.attIfNotEmpty("data-type", xref.att("ref-type"));
  }

  /** A short mark that touches its word would be read as a part of it, unless it is raised. */
  private static boolean isBareMark(XmlNode xref) {
    String before = Html.textBefore(xref);
    boolean standsApart = before.endsWith(" ") || before.endsWith("(") || before.endsWith("[");
    return !standsApart
        && xref.text().strip().length() <= 3
        && !xref.has("descendant::sup")
        && !xref.has("ancestor::(sup|contrib)");
  }

  private static String nameOf(XmlNode target, XmlNode xref) {
    String label =
        label(target).map(node -> node.text().strip().replaceFirst("(?<=.)[.:]$", "")).orElse("");
    if (!label.isEmpty()) {
      Matcher parts = WORD_AND_NUMBER.matcher(label);
      boolean inBrackets = label.startsWith("(") && Html.textBefore(xref).endsWith("(");
      boolean repeatsWord = Character.isLetter(label.charAt(0)) && isAnnounced(xref);
      return (inBrackets || repeatsWord) && parts.matches() ? parts.group(1) : label;
    }
    String title =
        target
            .first("/title")
            .or(() -> target.first("./caption/title"))
            .map(node -> node.text(Whitespace.COLLAPSE))
            .orElse("");
    if (!title.isEmpty()) {
      return title;
    }
    return switch (target.att("fn-type", target.tag())) {
      case "con" -> "contribution";
      case "conflict" -> "competing interests";
      case "award-group" -> "grant " + target.positionByName();
      case "ref" -> Integer.toString(target.positionByName());
      default ->
          target.tag().equals("fn") || xref.has("parent::contrib")
              ? "note"
              : nameOfLastResort(xref);
    };
  }

  private static String nameOfLastResort(XmlNode xref) {
    xref.warn("a cross-reference has no words, and its target has neither a label nor a title");
    return "here";
  }

  /** Whether the text already says what kind of thing is meant, so that its number is enough. */
  private static boolean isAnnounced(XmlNode xref) {
    XmlNode first = xref;
    while (JOINS.matcher(Html.textBefore(first)).matches()) {
      Optional<XmlNode> earlier =
          first.first("reverse-sibling::*[1]/self::xref[@ref-type == $1]", xref.att("ref-type"));
      if (earlier.isEmpty()) {
        break;
      }
      first = earlier.get();
    }
    return ANNOUNCES.matcher(Html.textBefore(first)).find();
  }
}
