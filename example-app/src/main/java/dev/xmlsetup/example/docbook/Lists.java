package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;

/** Lists with bullets, numbers or terms. */
@XmlSetups(format = Format.TEX)
class Lists {
  private static final String NUMBERED = "(orderedlist|procedure|substeps|calloutlist)";
  private static final String ITEM = "(listitem|member|step|callout)";

  @XmlSetup("itemizedlist|simplelist|stepalternatives")
  void bullets(XmlNode list, TexOut out) {
    out.start("itemize").flush(list).end();
  }

  /** The items bring their own marks, and the longest sets the indent. */
  @XmlSetup(NUMBERED)
  void numbers(XmlNode list, @Select("/" + ITEM) List<XmlNode> items, TexOut out) {
    int longest = items.stream().mapToInt(item -> mark(item).length()).max().orElse(0);
    out.start("itemize").rawOption("width", 0.5 * (longest + 1) + "em").flush(list).end();
  }

  /** A definition, or an item that is a whole document, has no list to be an item of. */
  @XmlSetup("listitem|glossdef")
  void definition(XmlNode definition, TexOut out) {
    out.start("Definition").flush(definition).end();
  }

  @XmlSetup("(itemizedlist|simplelist|stepalternatives)/" + ITEM)
  void item(XmlNode item, TexOut out) {
    out.start("item").flush(item, Whitespace.TRIM).end();
  }

  @XmlSetup(NUMBERED + "/" + ITEM)
  void numberedItem(XmlNode item, TexOut out) {
    out.command("sym").argument(mark(item));
    out.text(item.has("self::step[@performance == 'optional']") ? "(Optional) " : "");
    out.flush(item, Whitespace.TRIM).par();
  }

  /** The text starts on the line of the bullet. */
  @XmlSetup("(listitem|step|callout)/(para|simpara)[element() == 1]")
  void firstOfItem(XmlNode paragraph, TexOut out) {
    out.flush(paragraph, Whitespace.TRIM).par();
  }

  @XmlSetup("simplelist[@type == 'inline']")
  void inline(XmlNode list, Out out) {
    out.join(list.children(), ", ");
  }

  @XmlSetup("simplelist[@type == 'inline']/member")
  void inlineMember(XmlNode member, Out out) {
    out.flush(member, Whitespace.TRIM);
  }

  @XmlSetup("variablelist|varlistentry|glosslist|glossentry|segmentedlist")
  void terms(XmlNode terms, TexOut out) {
    out.par().flush(terms);
  }

  @XmlSetup({"term", "glossentry/glossterm"})
  void term(XmlNode term, TexOut out) {
    out.start("Term").flush(term, Whitespace.TRIM).end();
  }

  @XmlSetup("glossentry/(acronym|abbrev)")
  void shortForm(XmlNode form, TexOut out) {
    out.start("Definition").flush(form).end();
  }

  @XmlSetup("seglistitem")
  void segments(XmlNode item, TexOut out) {
    out.start("Exhibit").flush(item).end();
  }

  /** Each segment stands after the title of its column. */
  @XmlSetup("seg")
  void segment(XmlNode segment, TexOut out) {
    for (XmlNode title : segment.all("../../segtitle[$1]", segment.positionByName())) {
      out.command("Strong").startGroup().write(RepeatedTitle.of(title, out)).text(":").end();
      out.text(" ");
    }
    out.flush(segment, Whitespace.TRIM).par();
  }

  /** The segments repeat its words, but not its notes. One without segments stands alone. */
  @XmlSetup("segtitle")
  void columnTitle(XmlNode title, TexOut out) {
    if (title.has("../seglistitem[count(/seg) >= $1]", title.positionByName())) {
      out.all(title, "(anchor|indexterm|footnote)[not ancestor::footnote]");
    } else {
      out.start("Term").flush(title).end();
    }
  }

  private static String mark(XmlNode item) {
    return item.tag().equals("callout") ? Callouts.mark(item) : ItemNumbers.of(item) + ".";
  }
}
