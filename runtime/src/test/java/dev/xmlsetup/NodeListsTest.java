package dev.xmlsetup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.testing.Documents;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NodeListsTest {
  private static List<XmlNode> contents(String xml) {
    return Documents.parse("<r>" + xml + "</r>").children().get(0).contents();
  }

  private static String xml(List<XmlNode> nodes) {
    return nodes.stream().map(XmlNode::toXml).collect(Collectors.joining());
  }

  @Test
  void whiteSpaceAndCommentsStayOnlyBetweenNodesOfOneRun() {
    assertThat(
            NodeLists.groupAdjacent(
                    contents(" <a/> <!--c--><a/> <b/>t<a/>u<a/>"), node -> node.tag().equals("a"))
                .stream()
                .map(run -> xml(run.nodes())))
        .containsExactly(" ", "<a/> <!--c--><a/>", " <b/>t", "<a/>", "u", "<a/>");
  }

  @Test
  void whatPrecedesTheFirstHeadingIsAGroup() {
    assertThat(
            NodeLists.groupStartingAt(contents("t<h/><h/>u"), node -> node.has("self::h")).stream()
                .map(NodeListsTest::xml))
        .containsExactly("t", "<h/>", "<h/>u");
    assertThat(NodeLists.groupStartingAt(List.of(), node -> true)).isEmpty();
  }

  @Test
  void aGroupCanBeWrappedAndKeepsItsHandles() {
    List<XmlNode> nodes = contents("<a id='x'/>t<a/><b/>");
    NodeLists.edit(nodes.subList(0, 3)).wrapTogether("list").setAtt("k", "v");
    assertThat(nodes.get(0).document().root().toXml())
        .isEqualTo("<r><list k=\"v\"><a id=\"x\"/>t<a/></list><b/></r>");
    assertThat(nodes.get(0).document().byId("x")).contains(nodes.get(0));
    assertThatThrownBy(() -> nodes.get(0).edit("..").move(Editor.Place.LAST, nodes.get(0)))
        .hasMessageContaining("into itself");
  }

  @Test
  void refsFollowsEachIdThatIsThere() {
    List<XmlNode> nodes = contents("<s who=' #b\n a #none'/><p id='a'/><p xml:id='b'/>");
    assertThat(nodes.get(0).refs("who")).containsExactly(nodes.get(2), nodes.get(1));
  }
}
