package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.function.UnaryOperator;

/** Text whose lines and indents count. It may hold markup, so it is not ConTeXt's verbatim. */
@XmlSetups(format = Format.TEX, introduces = "synopsisinfo") // from DocBook 5.2
class Listings {
  private static final String CODE =
      "programlisting|screen|synopsis|funcsynopsisinfo|classsynopsisinfo|synopsisinfo";
  static final String NAMES = CODE + "|literallayout";

  /** Authors put the tags on lines of their own, and mean no empty lines by that. */
  @XmlPrepare
  void dropOuterLines(@Select(NAMES) List<XmlNode> listings) {
    for (XmlNode listing : listings) {
      change(listing, 0, text -> text.replaceFirst("^[ \t]*\n", ""));
      change(listing, listing.contents().size() - 1, String::stripTrailing);
    }
  }

  @XmlSetup(CODE)
  void listing(XmlNode listing, TexOut out) {
    if (listing.has("self::*[@linenumbering == 'numbered']")) {
      listing.warn("the lines of a listing are not numbered, although it asks for that");
    }
    out.start("Listing").flush(listing, Whitespace.KEEP_ALL).end();
  }

  @XmlSetup("literallayout")
  void lines(XmlNode lines, @Att("class") String font, TexOut out) {
    out.start(font.equals("monospaced") ? "Listing" : "Lines")
        .flush(lines, Whitespace.KEEP_ALL)
        .end();
  }

  @XmlSetup("cmdsynopsis")
  void commandLine(XmlNode synopsis, TexOut out) {
    out.start("Listing").join(synopsis.children(), " ").end();
  }

  @XmlSetup("arg|group")
  void argument(
      XmlNode argument, @Att(defaultValue = "opt") String choice, @Att String rep, Out out) {
    out.text(choice.equals("opt") ? "[" : choice.equals("req") ? "{" : "");
    if (argument.tag().equals("group")) {
      out.join(argument.children(), " | ");
    } else {
      out.flush(argument, Whitespace.COLLAPSE);
    }
    out.text(rep.equals("repeat") ? "..." : "");
    out.text(choice.equals("opt") ? "]" : choice.equals("req") ? "}" : "");
  }

  @XmlSetup("sbr")
  void lineBreak(TexOut out) {
    out.command("crlf");
  }

  private static void change(XmlNode listing, int index, UnaryOperator<String> change) {
    List<XmlNode> contents = listing.contents();
    if (!contents.isEmpty() && contents.get(index).kind() == XmlNode.Kind.TEXT) {
      contents.get(index).edit().setText(change.apply(contents.get(index).text()));
    }
  }
}
