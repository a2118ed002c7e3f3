package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;

/** Declarations of functions and classes, punctuated as in C and Java. */
@XmlSetups(format = Format.TEX, introduces = "anchor") // from Links
class Synopses {
  private static final String CLASSES = "(ooclass|oointerface|ooexception)";

  @XmlSetup("funcprototype|methodsynopsis|constructorsynopsis|destructorsynopsis")
  void signature(XmlNode signature, @Select("/!anchor") List<XmlNode> parts, TexOut out) {
    List<XmlNode> head = parts.stream().takeWhile(part -> !followsName(part)).toList();
    List<XmlNode> rest = parts.subList(head.size(), parts.size());
    out.start("Listing").all(signature, "/anchor").join(head, " ").text("(");
    out.join(rest.stream().filter(Synopses::isParameter).toList(), ", ").text(")");
    for (XmlNode part : rest) {
      if (part.tag().equals("exceptionname")) {
        out.text(part.positionByName() == 1 ? " throws " : ", ").apply(part);
      } else if (!isParameter(part)) {
        out.text(" ").apply(part);
      }
    }
    out.text(";").end();
  }

  @XmlSetup("funcdef|paramdef")
  void declaration(XmlNode declaration, TexOut out) {
    if (declaration.has("/funcparams")) {
      out.flush(declaration, Whitespace.COLLAPSE);
    } else {
      Fields.keepApart(declaration, " ", out);
    }
  }

  @XmlSetup("funcparams")
  void parametersOfPointer(XmlNode parameters, Out out) {
    out.text("(").flush(parameters, Whitespace.COLLAPSE).text(")");
  }

  @XmlSetup("void")
  void nothing(Out out) {
    out.text("void");
  }

  @XmlSetup("varargs")
  void anyNumber(Out out) {
    out.text("...");
  }

  @XmlSetup(CLASSES)
  void words(XmlNode words, Out out) {
    Fields.join(words, " ", out);
  }

  @XmlSetup("methodparam")
  void parameter(XmlNode parameter, @Att String choice, @Att String rep, Out out) {
    words(parameter, out.text(choice.equals("opt") ? "[" : ""));
    out.text(rep.equals("repeat") ? "..." : "").text(choice.equals("opt") ? "]" : "");
  }

  @XmlSetup("initializer")
  void initializer(XmlNode value, Out out) {
    out.text("= ").flush(value, Whitespace.TRIM);
  }

  @XmlSetup("fieldsynopsis")
  void field(XmlNode field, TexOut out) {
    words(field, out.start("Listing"));
    out.text(";").end();
  }

  /** The first name is the class, and the others are what it builds on. */
  @XmlSetup("classsynopsis")
  void type(XmlNode synopsis, @Select("/" + CLASSES) List<XmlNode> names, TexOut out) {
    out.start("Listing").all(synopsis, "/anchor");
    for (int i = 0; i < names.size(); i++) {
      out.text(i == 0 ? "" : i == 1 ? " : " : ", ").apply(names.get(i));
    }
    out.end().start("Definition");
    out.all(synopsis, "/!(anchor|ooclass|oointerface|ooexception)").end();
  }

  private static boolean followsName(XmlNode part) {
    return part.has("reverse-sibling::(funcdef|methodname)")
        || part.has("self::(paramdef|methodparam|exceptionname)");
  }

  private static boolean isParameter(XmlNode part) {
    return part.has("self::(paramdef|methodparam|varargs|void)");
  }
}
