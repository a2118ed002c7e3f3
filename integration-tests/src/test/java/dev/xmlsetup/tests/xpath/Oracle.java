package dev.xmlsetup.tests.xpath;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.RandomXPaths;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.namespace.NamespaceContext;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathEvaluationResult;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import net.sf.saxon.TransformerFactoryImpl;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/**
 * What the JDK and Saxon answer about one document. A node is told by its address: its place among
 * its siblings, and those of its ancestors, as in {@code /1/3}.
 */
public final class Oracle {
  /** An address in XSLT, of a node that is no attribute. */
  private static final String ADDRESS =
      "<x:for-each select='ancestor-or-self::node()[..]'>/<x:value-of select='count(preceding-sibling::node()) + 1'/></x:for-each>";

  /** XPath 1.0's sum, since Saxon's fails on a text that is no number. */
  private static final String SUM =
      "<x:function name='m:sum'><x:param name='all'/><x:sequence select='sum($all ! number(.))'/></x:function>";

  private static final TransformerFactory SAXON = new TransformerFactoryImpl();

  private final Document dom;
  private final String xml;
  private final XPath jdk = XPathFactory.newDefaultInstance().newXPath();

  /** The document is read from its text, so edits are told as a new parse would see them. */
  Oracle(XmlNode document) throws Exception {
    xml =
        RandomXPaths.ELEMENTS.stream()
                .distinct()
                .flatMap(name -> Stream.of(name, "m:" + name.replace("m:", "")))
                .distinct()
                .map(name -> "<!ATTLIST " + name + " id ID #IMPLIED>")
                .collect(joining("", "<!DOCTYPE a [", "]>"))
            + document.toXml();
    dom =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)));
    jdk.setNamespaceContext(
        new NamespaceContext() {
          @Override
          public String getNamespaceURI(String prefix) {
            return RandomXPaths.URI;
          }

          @Override
          public String getPrefix(String uri) {
            return RandomXPaths.PREFIX;
          }

          @Override
          public Iterator<String> getPrefixes(String uri) {
            return List.of(RandomXPaths.PREFIX).iterator();
          }
        });
  }

  public static String addressOf(XmlNode node) {
    XmlNode parent = node.parent().orElse(null);
    if (parent == null) {
      return "";
    }
    int place = 0;
    boolean afterText = false;
    for (XmlNode sibling : parent.contents().subList(0, node.index())) {
      place += afterText && sibling.kind() == XmlNode.Kind.TEXT ? 0 : 1;
      afterText = sibling.kind() == XmlNode.Kind.TEXT;
    }
    return addressOf(parent) + "/" + place;
  }

  /**
   * For nodes: each one's string in brackets and then, unless there are attributes, each one's
   * address.
   */
  public static String show(List<String> texts, List<String> addresses) {
    return texts.stream().map(text -> "[" + text + "]").collect(joining())
        + addresses.stream().distinct().map(address -> address + ";").collect(joining());
  }

  /** With {@code addresses} false, nodes are shown by their strings alone. */
  String byJdk(String xpath, String context, boolean addresses) {
    try {
      Node start = dom;
      for (String place : context.isEmpty() ? new String[0] : context.substring(1).split("/", -1)) {
        start = childrenOf(start).get(Integer.parseInt(place) - 1);
      }
      XPathEvaluationResult<?> result = jdk.evaluateExpression(xpath, start);
      if (!(result.value() instanceof XPathNodes nodes)) {
        return jdk.evaluate(xpath, start);
      }
      List<String> texts = new ArrayList<>();
      List<String> places = new ArrayList<>();
      for (Node node : nodes) {
        texts.add((node instanceof Document ? dom.getDocumentElement() : node).getTextContent());
        places.add(addressOf(node));
      }
      return show(texts, addresses ? places : List.of());
    } catch (Exception e) {
      return "The JDK fails: " + e;
    }
  }

  String bySaxon(String xpath, String context, boolean givesNodes, boolean addresses) {
    String select = "select=\"" + xpath.replace("<", "&lt;").replace("sum(", "m:sum(") + "\"";
    String body =
        !givesNodes
            ? "<x:value-of " + select + "/>"
            : "<x:for-each "
                + select
                + ">[<x:value-of select='.'/>]</x:for-each>"
                + (addresses ? "<x:for-each " + select + ">" + ADDRESS + ";</x:for-each>" : "");
    return run(
        compile(
            SAXON,
            SUM
                + "<x:template match='/'><x:for-each select='/."
                + context.replaceAll("(\\d+)", "node()[$1]")
                + "'>"
                + body
                + "</x:for-each></x:template>"));
  }

  /**
   * The JDK's stylesheet that lists the addresses of the nodes that a pattern matches, or null if
   * it does not compile.
   */
  static Templates jdkMatcher(String pattern) {
    return compile(
        TransformerFactory.newDefaultInstance(),
        "<x:template match='/'><x:apply-templates select='/ | //node()' mode='m'/></x:template>"
            + "<x:template match='/ | node()' mode='m' priority='-9'/>"
            + "<x:template match=\""
            + pattern.replace("<", "&lt;")
            + "\" mode='m' priority='9'>"
            + ADDRESS
            + ";</x:template>");
  }

  /**
   * The same list by XSLT's definition: what the pattern selects from any node. Saxon's own matcher
   * is no judge, as it misses what {@code *[count(*)]/text()} selects.
   */
  String matchedBySaxon(List<String> alternatives) {
    String select =
        alternatives.stream()
            .map(one -> "(for $from in descendant-or-self::node() return $from/(" + one + "))")
            .collect(joining(" | ", "(", ")/."));
    return run(
        compile(
            SAXON,
            "<x:template match='/'><x:for-each select=\""
                + select.replace("<", "&lt;")
                + "\">"
                + ADDRESS
                + ";</x:for-each></x:template>"));
  }

  String run(Templates stylesheet) {
    if (stylesheet == null) {
      return "The stylesheet does not compile.";
    }
    StringWriter result = new StringWriter();
    try {
      Transformer transformer = stylesheet.newTransformer();
      transformer.setErrorListener(new Quiet());
      transformer.transform(new StreamSource(new StringReader(xml)), new StreamResult(result));
      return result.toString();
    } catch (Exception | VerifyError e) {
      return "The stylesheet fails: " + e;
    }
  }

  private static Templates compile(TransformerFactory factory, String templates) {
    try {
      factory.setErrorListener(new Quiet());
      return factory.newTemplates(
          new StreamSource(
              new StringReader(
                  "<x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform' xmlns:m='"
                      + RandomXPaths.URI
                      + "'><x:output method='text'/>"
                      + templates
                      + "</x:stylesheet>")));
    } catch (Exception | VerifyError e) {
      return null;
    }
  }

  private static String addressOf(Node node) {
    return node instanceof Document || node instanceof Attr
        ? ""
        : addressOf(node.getParentNode())
            + "/"
            + (childrenOf(node.getParentNode()).indexOf(node) + 1);
  }

  private static List<Node> childrenOf(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
        .filter(child -> child.getNodeType() != Node.DOCUMENT_TYPE_NODE)
        .toList();
  }

  /** Both engines warn of paths that can select nothing, and failures come as exceptions anyway. */
  private static final class Quiet implements ErrorListener {
    @Override
    public void warning(TransformerException problem) {}

    @Override
    public void error(TransformerException problem) {}

    @Override
    public void fatalError(TransformerException problem) {}
  }
}
