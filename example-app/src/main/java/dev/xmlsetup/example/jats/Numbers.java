package dev.xmlsetup.example.jats;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.XmlPrepare;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Labels what has no label and needs one: notes, affiliations, and whatever is referred to. */
class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\p{L}\\p{N}.])[A-Z]?\\d+(?:\\.\\d+)*");
  private static final Pattern LABEL_IN_CAPTION =
      Pattern.compile("\\s*((?i:fig|tab)\\p{L}*\\.?\\s*\\d+)[.:]\\s+");
  private static final Pattern OTHER_NAME =
      Pattern.compile("(?!Fig|Tab|Eq|Form)\\p{Lu}\\p{L}+ \\d+");
  private static final Pattern CITED_NUMBERS = Pattern.compile("[\\d\\s,;()\\[\\]–-]+");
  private static final Pattern AROUND_MARK = Pattern.compile("[\\s.\\[\\]()]");
  private static final Pattern SHORT_MARK = Pattern.compile("\\S{1,3}");

  /** An editor's affiliation would otherwise stand, and be counted, among those of the authors. */
  @XmlPrepare
  void moveEditorsAffiliations(XmlNode root) {
    for (XmlNode xref : root.all("contrib[@contrib-type='editor']/xref[@ref-type='aff']")) {
      List<XmlNode> affiliations = xref.refs("rid");
      if (affiliations.size() == 1 && CrossReferences.to(affiliations.get(0)).size() == 1) {
        affiliations.get(0).edit().move(Editor.Place.AFTER, xref);
        xref.edit().delete();
      }
    }
  }

  @XmlPrepare
  void addLabels(XmlNode root) {
    root.edit("corresp[@id and not /label]").insertXml(Editor.Place.FIRST, "<label>✉</label>");
    root.all("(fig|table-wrap)[not /label]/caption").forEach(Numbers::takeLabelFromCaption);
    root.all("ref-list[/ref and not /ref/label]")
        .forEach(list -> numberIfCitedByNumber(list.all("/ref")));
    Series affiliations = new Series(root.all("!contrib/(aff|aff-alternatives)[@id]"), "%s");
    affiliations.label(target -> true, target -> usedFor(target, SHORT_MARK));
    new Series(root.all("fn[not parent::(author-notes|table-wrap-foot)]"), "%s")
        .label(
            note -> note.has("self::" + Footnotes.IN_TEXT) || needsMark(note),
            note -> Optional.empty());
    for (XmlNode table : root.all("table-wrap-foot[fn[not /label]]")) {
      new Series(table.all("descendant::fn"), "%s")
          .label(Numbers::needsMark, note -> Optional.empty());
    }
    Map.of("fig", "Figure %s", "table-wrap", "Table %s", "disp-formula", "(%s)")
        .forEach(
            (tag, form) ->
                new Series(root.all("(fig|table-wrap|disp-formula)[tag() == $1]", tag), form)
                    .label(
                        target -> !CrossReferences.to(target).isEmpty(),
                        target -> usedFor(target, NUMBER)));
  }

  private static void takeLabelFromCaption(XmlNode caption) {
    for (XmlNode opening : caption.all("/*[1]")) {
      XmlNode text = opening.isEmpty() ? opening : opening.contents().get(0);
      Matcher label = LABEL_IN_CAPTION.matcher(text.text());
      if (text.kind() == XmlNode.Kind.TEXT && label.lookingAt()) {
        setLabel(caption.parent().orElseThrow(), label.group(1));
        text.edit().setText(text.text().substring(label.end()));
      }
    }
  }

  /** The text may skip some, as in [1-3], so all are numbered or none. */
  private static void numberIfCitedByNumber(List<XmlNode> refs) {
    boolean cited = false;
    for (int i = 0; i < refs.size(); i++) {
      for (XmlNode xref : CrossReferences.to(refs.get(i))) {
        String mark = xref.text().strip();
        if (!mark.isEmpty() && !CITED_NUMBERS.matcher(mark).matches()) {
          return;
        }
        if (mark.matches("\\D*\\d+\\D*")
            && !numberIn(mark).equals(Optional.of(Integer.toString(i + 1)))) {
          return;
        }
        cited = true;
      }
    }
    for (int i = 0; cited && i < refs.size(); i++) {
      setLabel(refs.get(i), Integer.toString(i + 1));
    }
  }

  private static void setLabel(XmlNode element, String label) {
    element.edit("/label").delete();
    element.edit().insertXml(Editor.Place.FIRST, "<label/>");
    element.edit("/label").setText(label);
  }

  /** The number in a label: "2.1" in "Figure 2.1." or "(2.1)". */
  static Optional<String> numberIn(String label) {
    return NUMBER.matcher(label).results().map(MatchResult::group).findFirst();
  }

  /** Whether an element's text starts with a mark, such as "1" in "1. Marram". */
  static boolean startsWithMark(XmlNode element, String mark) {
    String bare = AROUND_MARK.matcher(mark).replaceAll("");
    String text = element.text().stripLeading();
    int start = text.startsWith("[") || text.startsWith("(") ? 1 : 0;
    int end = start + bare.length();
    return !bare.isEmpty()
        && text.startsWith(bare, start)
        && end < text.length()
        && (".)] \u00a0\t\n".indexOf(text.charAt(end)) >= 0
            || element.has("/*[1]/self::sup[text() == $1]", bare));
  }

  /** Whether running text refers to a note without giving a mark of its own. */
  private static boolean needsMark(XmlNode note) {
    return CrossReferences.to(note).stream()
        .anyMatch(xref -> !Links.hasOwnWords(xref) && !xref.has("parent::contrib"));
  }

  /** The number or mark by which the text already calls something. */
  private static Optional<String> usedFor(XmlNode target, Pattern mark) {
    return CrossReferences.to(target).stream()
        .filter(xref -> xref.refs("rid").size() == 1)
        .flatMap(xref -> mark.matcher(xref.text()).results())
        .map(MatchResult::group)
        .findFirst();
  }

  /** Things that are counted together, and the form of their labels. */
  private record Series(List<XmlNode> members, String form) {
    /** Each gets the number that it is known by, or else the lowest that no other has. */
    void label(Predicate<XmlNode> needsLabel, Function<XmlNode, Optional<String>> knownBy) {
      List<XmlNode> unlabelled =
          members.stream()
              .filter(member -> labelOf(member).isBlank() && needsLabel.test(member))
              .toList();
      if (unlabelled.isEmpty()) {
        return;
      }
      Set<String> taken = new HashSet<>();
      members.forEach(member -> numberIn(labelOf(member)).ifPresent(taken::add));
      unlabelled.forEach(member -> knownBy.apply(member).ifPresent(taken::add));
      int next = 1;
      for (XmlNode member : unlabelled) {
        Optional<String> known = knownBy.apply(member);
        while (known.isEmpty() && !taken.add(Integer.toString(next))) {
          next++;
        }
        XmlNode holder = member.first("self::aff-alternatives/aff").orElse(member);
        setLabel(
            holder, ownName(member).orElse(form.formatted(known.orElse(Integer.toString(next)))));
      }
    }

    /** SciELO counts "Quadro 1" apart from "Tabela 1", although both are tables. */
    private static Optional<String> ownName(XmlNode member) {
      return CrossReferences.to(member).stream()
          .map(xref -> xref.text(Whitespace.COLLAPSE))
          .filter(OTHER_NAME.asMatchPredicate())
          .findFirst();
    }

    private static String labelOf(XmlNode member) {
      return CrossReferences.label(member).map(XmlNode::text).orElse("");
    }
  }
}
