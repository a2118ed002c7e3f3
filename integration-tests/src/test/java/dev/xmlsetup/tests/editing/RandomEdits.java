package dev.xmlsetup.tests.editing;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.NodeLists;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Makes a document that is hard to write back, and edits it with every method of an editor. */
final class RandomEdits {
  /** The files that a document may refer to. */
  static final Map<String, String> FILES =
      Map.of(
          "entity.xml", "<?xml encoding='UTF-8'?>&text;<d>&#65;&text;</d>\r\n<n:a k='&text;'/>",
          "part.xml", "<!DOCTYPE a [<!ENTITY text 'other'>]><a k='&text;'>&text;<d/></a>",
          "outer.dtd", "<!ATTLIST o xmlns CDATA 'urn:o' xmlns:n CDATA 'urn:dtd' n:k CDATA 'n'>");

  private static final String DOCTYPE =
      "<!DOCTYPE r SYSTEM 'outer.dtd' [\n<!ENTITY text 'a>b'><!ENTITY none ''><!ENTITY plain '<a/>'>"
          + "<!ENTITY markup 't<n:a>&text;</n:a><!--c--><d/>]'><!ENTITY file SYSTEM 'entity.xml'>"
          + "<!ATTLIST d k CDATA 'v' ids IDREFS #IMPLIED>]>\n";

  private final Loader loader;
  private final Random random;
  private final boolean hasDtd;
  private final boolean isVersion11;

  /** What each level is indented by; null if the document has no layout. */
  private final @Nullable String step;

  /** The edits so far. */
  final List<String> log = new ArrayList<>();

  /** {@code loader} reads the other documents that nodes are copied from. */
  RandomEdits(long seed, Loader loader) {
    this.loader = loader;
    random = new Random(seed);
    hasDtd = random.nextInt(4) > 0;
    isVersion11 = random.nextInt(4) == 0;
    step = random.nextBoolean() ? pick("  ", "\t", "") : null;
  }

  String document() {
    String xml =
        (isVersion11
                ? "<?xml version='1.1'?>"
                : pick(
                    "",
                    "\uFEFF",
                    "<?xml version='1.0'?>\n",
                    "<?xml version='1.0' encoding='US-ASCII'?>"))
            + pick("", "<!--first-->\n")
            + (hasDtd ? DOCTYPE : "")
            + pick("", "<?before?>")
            + "<r xmlns:n='urn:n'>"
            + content(3)
            + "</r>"
            + pick("", "\n", "\n<!--last-->");
    return random.nextInt(3) == 0 ? xml.replace("\n", "\r\n") : xml;
  }

  private String content(int depth) {
    StringBuilder content = new StringBuilder();
    String indent = step != null && random.nextInt(6) > 0 ? step.repeat(3 - depth) : null;
    for (int i = random.nextInt(depth + 3); i > 0; i--) {
      String name = pick("a", "d", "o", "n:a");
      String space = isVersion11 ? pick(" ", "\u0085") : pick(" ", "\n");
      String tag =
          "<"
              + name
              + pick("", "", space + "xmlns='urn:a'", " xmlns=''", " xmlns:n = \"urn:m\"")
              + pick(
                  "",
                  "",
                  " k='v'",
                  " k='&#65;\"\n'",
                  hasDtd ? " k='&text;'" : "",
                  " n:j='1'",
                  " ids=' x  y'",
                  " href='part.xml'",
                  "\n    j='1'\n    href='part.xml'",
                  pick("", " xml:space='preserve'", " xml:space='default'"))
              + pick("", space);
      if (indent != null) {
        content.append(pick("\n", "\n", "\n", "\n\n", " \n")).append(indent).append(step);
        if (random.nextInt(6) > 0) {
          String inner = depth == 0 ? pick("", "t", "<![CDATA[t]]>") : content(depth - 1);
          content.append(
              pick(
                  tag + "/>",
                  tag + ">" + inner + "</" + name + ">",
                  tag + ">" + inner + "</" + name + ">",
                  "<!--\n" + indent + step + "-->"));
          content.append(random.nextInt(8) == 0 ? " <!--end of line-->" : "");
          continue;
        }
      }
      content.append(
          switch (random.nextInt(depth == 0 ? 3 : 6)) {
            case 0 ->
                pick(
                    "t",
                    "\n ",
                    "t\r",
                    "]",
                    "]]t",
                    "&#13;",
                    "&#32;",
                    "&amp;",
                    "<![CDATA[<]]>",
                    "<![CDATA[]]>",
                    "t>",
                    "<!--\n-->",
                    "<?p  d?>",
                    "<x/>>",
                    "]]<x/>");
            case 1 -> hasDtd ? pick("&text;", "&none;", "&plain;", "&markup;", "&file;") : "&#x85;";
            case 2 ->
                isVersion11
                    ? pick(
                        "\u0085",
                        "\u2028",
                        "&#x2028;",
                        "&#x80;",
                        "\r\u0085",
                        "<x xmlns:n=''/>",
                        "<!--\u0085-->")
                    : tag + "/>";
            case 3 ->
                random.nextInt(4) > 0
                    ? tag + "/>"
                    : "<include xmlns='http://www.w3.org/2001/XInclude' href='part.xml'/>";
            default -> tag + ">" + content(depth - 1) + "</" + name + pick("", space) + ">";
          });
    }
    return content + (indent == null ? "" : "\n" + indent);
  }

  void edit(XmlNode root) {
    for (int i = random.nextInt(5); i > 0; i--) {
      editOnce(root, random.nextBoolean());
    }
  }

  void editOnce(XmlNode root, boolean keepsLayout) {
    List<XmlNode> nodes = nodesIn(root);
    List<XmlNode> elements = root.all("*");
    // Every third edit is one of the root element, or of what stands beside it.
    XmlNode target =
        pickFrom(
            random.nextInt(3) == 0 && !root.contents().isEmpty()
                ? root.contents()
                : random.nextBoolean() && !elements.isEmpty() ? elements : nodes);
    XmlNode other = pickFrom(nodes);
    log.add("at " + target.path() + " with " + other.path() + (keepsLayout ? " in layout" : ""));
    try {
      edit(
          target,
          other,
          nodesToEdit ->
              keepsLayout
                  ? NodeLists.edit(nodesToEdit).keepingLayout()
                  : NodeLists.edit(nodesToEdit));
    } catch (IllegalArgumentException impossible) {
      log.add("impossible");
    } catch (LoadException e) {
      // No XML can be inserted where an earlier edit has misused the reserved namespace.
      if (!log.contains(XMLConstants.XML_NS_URI)) {
        throw e;
      }
    }
  }

  private void edit(XmlNode target, XmlNode other, Function<List<XmlNode>, Editor> editing) {
    Editor editor = editing.apply(List.of(target));
    Editor.Place place = logged(Editor.Place.values());
    switch (logged(
        "setAtt removeAtt setText strip insert insertXml insertText replace delete wrap wrapTogether unwrap move rename remapNamespace defaultNamespace include declare undeclare insertForeign moveAll wrapAll deleteAll bind"
            .split(" "))) {
      case "setAtt" ->
          editor.setAtt(logged("k", "ids", "n:k", "xml:id"), random.nextBoolean() ? "v" : text());
      case "removeAtt" -> editor.removeAtt(logged("k", "ids", "n:k", "n:j"));
      case "setText" -> editor.setText(text());
      case "strip" -> editor.strip(logged(Whitespace.values()));
      case "insert" -> editor.insert(place, other);
      case "insertXml" ->
          editor.insertXml(
              place,
              logged(
                  "<d/>",
                  "\n<o><a/></o>\r\n",
                  "<!--\n-->",
                  "<?p \u2028?>",
                  "<n:a xmlns:n='urn:new'/>",
                  "<![CDATA[>]]>",
                  "<d k='v'/>",
                  "<a><d>&#65;<![CDATA[é&]]></d><!--c--><a k='&#65;' j=\"'\"/></a><a/>",
                  "\n  <a>\n    <!--\n    c-->\n\n    <a xml:space='preserve'>\n <a/></a>\n  </a>\n",
                  "<d\nk = '&eacute;\n' ids='x' ></d\n>"));
      case "insertText" -> editor.insertText(place, text());
      case "replace" -> editor.replace(other);
      case "delete" -> editor.delete();
      case "wrap" -> editor.wrap(name());
      case "wrapTogether" -> editing.apply(List.of(target, other)).wrapTogether(name());
      case "declare" ->
          editor.setAtt(
              logged("xmlns", "xmlns:n", "xmlns:t"), logged("", "urn:a", "urn:n", "urn:new"));
      case "undeclare" -> editor.removeAtt(logged("xmlns", "xmlns:n"));
      case "insertForeign" -> {
        String xml = new RandomEdits(random.nextLong(), loader).document();
        editor.insert(place, pickFrom(nodesIn(loader.lossless().load(Input.text(xml)).root())));
      }
      case "moveAll" -> editing.apply(contentsOrSelf(target)).move(place, other);
      case "wrapAll" -> editing.apply(contentsOrSelf(target)).wrapTogether(name());
      case "deleteAll" -> editing.apply(contentsOrSelf(target)).delete();
      case "unwrap" -> editor.unwrap();
      case "move" -> editor.move(place, other);
      case "rename" -> editor.rename(name());
      case "remapNamespace" ->
          editor.remapNamespace(
              logged("", "urn:a", "urn:n", "urn:o"),
              logged("", "urn:a", "urn:new", XMLConstants.XML_NS_URI));
      case "defaultNamespace" -> editor.defaultNamespace(logged("urn:a", "urn:o"));
      case "include" -> editor.setAtt("href", "part.xml").include("href");
      default -> editor.bind((node, out) -> ((MarkupOut) out).copy(node));
    }
  }

  private static List<XmlNode> contentsOrSelf(XmlNode node) {
    return node.contents().isEmpty() ? List.of(node) : node.contents();
  }

  private String name() {
    return logged("a", "d", "o", "n:a");
  }

  private String text() {
    return logged(
        "",
        " ",
        "\n",
        "\nb",
        "]]",
        ">",
        "'\"<&\t",
        "\r\n",
        "é𝑥",
        "\u0085\u2028\u0080",
        "x  y",
        "x\ny",
        "\1");
  }

  static List<XmlNode> nodesIn(XmlNode node) {
    List<XmlNode> nodes = new ArrayList<>(List.of(node));
    node.contents().forEach(child -> nodes.addAll(nodesIn(child)));
    return nodes;
  }

  <T> T pickFrom(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String pick(String... choices) {
    return pickFrom(List.of(choices));
  }

  @SafeVarargs
  private <T> T logged(T... choices) {
    T choice = choices[random.nextInt(choices.length)];
    log.add(String.valueOf(choice));
    return choice;
  }
}
