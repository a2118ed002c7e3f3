package dev.xmlsetup.internal.load.xinclude;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.load.Refusal;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code xi:include} whose attributes and children have been checked. */
final class IncludeElement {
  private final Tree tree;
  private final int element;
  private int fallback;

  IncludeElement(Tree tree, int element) {
    this.tree = tree;
    this.element = element;
    if (!tree.name(element).local().equals("include")) {
      throw new Refusal(
          "<"
              + tree.name(element).qualified()
              + "> may stand only inside an XInclude's include element");
    }
    checkAttributes();
    for (int child = tree.firstChild(element); child != NONE; child = tree.nextSibling(child)) {
      if (tree.isElement(child) && XInclude.isOurs(tree.name(child).uri())) {
        if (!tree.name(child).local().equals("fallback") || fallback != NONE) {
          throw new Refusal(
              "an XInclude may hold one fallback, and this one also holds <"
                  + tree.name(child).qualified()
                  + ">");
        }
        fallback = child;
      }
    }
  }

  /** Empty for the file itself. */
  String href() {
    return attribute("href", "");
  }

  boolean isText() {
    return attribute("parse", "xml").equals("text");
  }

  @Nullable String pointer() {
    return Attributes.value(tree, element, "xpointer");
  }

  String encoding() {
    return attribute("encoding", "UTF-8");
  }

  /** The fallback element, or {@code NONE}. */
  int fallback() {
    return fallback;
  }

  private void checkAttributes() {
    String parse = attribute("parse", "xml");
    if (!parse.equals("xml") && !isText()) {
      throw new Refusal("XInclude's parse is \"" + parse + "\". Write xml or text.");
    }
    if (href().contains("#")) {
      throw new Refusal(
          "XInclude's href may not hold a '#'. Give that part as the xpointer attribute.");
    }
    if (isText() && pointer() != null) {
      throw new Refusal("an XInclude of text may not have an xpointer");
    }
    if (!isText() && href().isEmpty() && pointer() == null) {
      throw new Refusal("an XInclude needs an href or an xpointer");
    }
    for (String name : List.of("accept", "accept-language")) {
      if (!attribute(name, "").chars().allMatch(c -> c >= ' ' && c <= '~')) {
        throw new Refusal("XInclude's " + name + " may hold only printable ASCII");
      }
    }
  }

  private String attribute(String name, String ifAbsent) {
    return requireNonNullElse(Attributes.value(tree, element, name), ifAbsent);
  }
}
