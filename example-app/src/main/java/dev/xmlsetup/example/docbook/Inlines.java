package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.Map;

/** Markup within a line. */
@XmlSetups(
    format = Format.TEX,
    introduces = {
      "sgmltag",
      "structname",
      "structfield",
      "medialabel",
      "interface",
      "action",
      "anchor"
    }) // from DocBook 4 and Links
class Inlines {
  /** For each class of {@code tag}, what stands before it and, after the space, behind it. */
  private static final Map<String, String> DELIMITERS =
      Map.of(
          "starttag",
          "< >",
          "endtag",
          "</ >",
          "emptytag",
          "< />",
          "genentity",
          "& ;",
          "numcharref",
          "&# ;",
          "paramentity",
          "% ;",
          "pi",
          "<? >",
          "xmlpi",
          "<? ?>",
          "comment",
          "<!-- -->");

  @XmlSetup(
      "emphasis|firstterm|glossterm|citetitle|foreignphrase|wordasword|replaceable|lineannotation|mathphrase")
  void emphasis(XmlNode phrase, TexOut out) {
    out.command("Emphasis").argument(phrase);
  }

  @XmlSetup({
    "emphasis[oneof(@role, 'bold', 'strong')]",
    "guibutton|guilabel|guimenu|guimenuitem|guisubmenu|keycap"
  })
  void strong(XmlNode phrase, TexOut out) {
    out.command("Strong").argument(phrase);
  }

  @XmlSetup({
    "literal|code|command|option|filename|computeroutput|prompt|envar|systemitem|uri|email|tag|sgmltag",
    "function|parameter|varname|constant|type|classname|methodname|interfacename|property|token",
    "symbol|structname|structfield|returnvalue|errorname|errorcode|errortype|exceptionname|modifier",
    "keysym|keycode|markup|package|database|medialabel"
  })
  void code(XmlNode code, TexOut out) {
    out.command("Code").argument(code);
  }

  @XmlSetup("(tag|sgmltag)[@class]")
  void markup(XmlNode name, @Att("class") String kind, TexOut out) {
    String[] around = DELIMITERS.getOrDefault(kind, " ").split(" ", -1);
    out.command("Code").startGroup().text(around[0]).flush(name).text(around[1]).end();
  }

  @XmlSetup("keycap[@function and text() == '']")
  void namedKey(@Att String function, @Att String otherfunction, TexOut out) {
    String name =
        function.equals("control") ? "ctrl" : function.equals("other") ? otherfunction : function;
    out.command("Strong")
        .argument(
            name.isEmpty() ? "Key" : Character.toUpperCase(name.charAt(0)) + name.substring(1));
  }

  @XmlSetup("emphasis[oneof(@role, 'strikethrough', 'underline')]")
  void lined(XmlNode phrase, @Att String role, TexOut out) {
    out.command(role.equals("underline") ? "underbar" : "overstrike").argument(phrase);
  }

  @XmlSetup("remark")
  void remark(XmlNode remark, TexOut out) {
    out.command("Emphasis")
        .startGroup()
        .text("[Remark: ")
        .flush(remark, Whitespace.TRIM)
        .text("]")
        .end();
  }

  @XmlSetup("userinput")
  void typed(XmlNode input, TexOut out) {
    out.command("Typed").argument(input);
  }

  @XmlSetup("trademark")
  void trademark(XmlNode name, @Att("class") String kind, Out out) {
    out.flush(name, Whitespace.TRIM)
        .text(Map.of("registered", "®", "copyright", "©", "service", "℠").getOrDefault(kind, "™"));
  }

  @XmlSetup(
      "application|productname|acronym|abbrev|phrase|hardware|interface|mousebutton|guiicon|action|accel|errortext|termdef|inlineequation|citebiblioid|label")
  void plain(XmlNode phrase, Out out) {
    out.flush(phrase);
  }

  @XmlSetup("quote")
  void quote(XmlNode quote, Out out) {
    boolean inner = quote.count("ancestor::quote") % 2 == 1;
    out.text(inner ? "‘" : "“").flush(quote, Whitespace.TRIM).text(inner ? "’" : "”");
  }

  @XmlSetup("optional|citation")
  void bracketed(XmlNode phrase, Out out) {
    out.text("[").flush(phrase).text("]");
  }

  @XmlSetup("keycombo")
  void keys(XmlNode combination, Out out) {
    Fields.join(combination, combination.att("action").equals("seq") ? " " : "+", out);
  }

  @XmlSetup("menuchoice")
  void menus(XmlNode choice, Out out) {
    out.all(choice, "/anchor").join(choice.all("/!(anchor|shortcut)"), " → ");
    for (XmlNode shortcut : choice.all("/shortcut")) {
      Fields.join(shortcut, "+", out.text(" ("));
      out.text(")");
    }
  }

  @XmlSetup("subscript")
  void subscript(XmlNode text, TexOut out) {
    out.command("low").argument(text);
  }

  @XmlSetup("superscript")
  void superscript(XmlNode text, TexOut out) {
    out.command("high").argument(text);
  }
}
