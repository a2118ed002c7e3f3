package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class BookPartsTest {
  private static final String CHAPTER =
      """
      <book-part id='c'><book-part-meta><book-part-id book-part-id-type='doi'>10.1234/c</book-part-id>
        <title-group><label>1</label><title>Mud</title><subtitle>And silt</subtitle></title-group>
        <contrib-group><contrib><name><surname>Rush</surname></name></contrib></contrib-group></book-part-meta>
        <body><sec><title>Grains</title><p>Fine.</p></sec></body>
        <back><ref-list><ref><mixed-citation>Sedge</mixed-citation></ref></ref-list></back></book-part>""";
  private static final String META =
      """
      <collection-meta><title-group><title>Coasts</title></title-group></collection-meta>
      <book-meta><book-title-group><book-title>Estuaries</book-title></book-title-group>
        <contrib-group><contrib><name><surname>Sedge</surname><given-names>Kim</given-names></name></contrib></contrib-group>
        <isbn>0-00</isbn></book-meta>""";
  private static final String BOOK =
      "<book>"
          + META
          + """
      <front-matter><toc/><preface><book-part-meta><title-group><title>Why</title></title-group></book-part-meta>
        <named-book-part-body><p>Because.</p></named-book-part-body></preface></front-matter>
      <book-body>%s</book-body>
      <book-back><index><index-title-group><title>Index</title></index-title-group>
        <index-entry><term>mud</term><nav-pointer rid='c'/><index-entry><term>fine</term><see-entry>silt</see-entry></index-entry></index-entry>
      </index></book-back></book>"""
              .formatted(CHAPTER);

  @Test
  void aBookHasATitleBlockAndContents() throws Exception {
    Document page = Pages.page(BOOK);
    assertThat(page.title()).isEqualTo("Estuaries");
    assertThat(page.expectFirst("header").text()).isEqualTo("Coasts Estuaries Kim Sedge");
    assertThat(page.select("nav a").eachText())
        .containsExactly("Why", "1 Mud", "Grains", "Index", "About this book");
    assertThat(page.select("h1, h2, h3"))
        .extracting(heading -> heading.tagName() + " " + heading.text())
        .containsExactly(
            "h1 Estuaries",
            "h2 Why",
            "h2 1 Mud",
            "h3 Grains",
            "h3 References",
            "h2 Index",
            "h2 About this book");
    assertThat(page.expectFirst("#c").text()).contains("And silt", "10.1234/c", "Rush");
    assertThat(page.expectFirst(".index-entry").text()).isEqualTo("mud, 1 fine, see silt");
    assertThat(Pages.warnings(BOOK)).isEmpty();
    assertThat(PageChecks.htmlErrors(page.outerHtml())).isEmpty();
  }

  @Test
  void oneWithoutAuthorsNamesItsEditors() {
    Document page = Pages.page(BOOK.replace("<contrib>", "<contrib contrib-type='editor'>"));
    assertThat(page.expectFirst("header").text()).endsWith("Edited by Kim Sedge");
  }

  @Test
  void oneChapterAloneHasContentsToo() {
    Document wrapped = Pages.page("<book-part-wrapper>" + META + CHAPTER + "</book-part-wrapper>");
    assertThat(wrapped.select("nav a").eachText())
        .containsExactly("1 Mud", "Grains", "About this book");
    assertThat(Pages.page(CHAPTER).select("nav a").eachText()).containsExactly("1 Mud", "Grains");
  }
}
