package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class MetadataTest {
  private static final String NAME = "<surname>Family</surname><given-names>Given</given-names>";

  @Test
  void titleLeavesItsNoteOutOfTheBrowsersTab() {
    var page =
        Pages.withMeta(
            "<title-group><article-title>On <italic>x</italic><fn><p>Note</p></fn></article-title></title-group>");
    assertThat(page.title()).isEqualTo("On x");
    assertThat(page.select("h1").text()).isEqualTo("On x1");
  }

  @Test
  void authorsAreMarkedWithNumberedAffiliations() {
    var page =
        Pages.withMeta(
            """
        <contrib-group>
          <contrib><name>%s<suffix>Jr</suffix></name><xref rid='a'/><xref rid='b'/></contrib>
          <contrib><name name-style='eastern'>%s</name></contrib></contrib-group>
        <aff id='a'><institution>Lab</institution><country>Land</country></aff>
        <aff id='b'><label>1</label>School</aff>"""
                .formatted(NAME, NAME));
    assertThat(page.select(".authors").text()).isEqualTo("Given Family Jr2,1 and Family Given");
    assertThat(page.select(".aff").eachText()).containsExactly("2 Lab, Land", "1 School");
  }

  @Test
  void editorsAndMembersAreListedAtTheEnd() {
    var page =
        Pages.withMeta(
            """
        <contrib-group>
          <contrib><collab>Team<contrib-group><contrib><name>%s</name></contrib></contrib-group></collab></contrib>
          <contrib contrib-type='editor'><collab>Board</collab><xref ref-type='aff' rid='e'/></contrib>
        </contrib-group><aff id='e'>Office</aff>"""
                .formatted(NAME));
    assertThat(page.select("header").text()).isEqualTo("Team");
    assertThat(page.select(".about dd > div").eachText())
        .containsExactly("Given Family · member of Team", "Board · editor · Office");
  }

  @Test
  void whatIsSaidOfAGroupOrOutsideTheFrontIsKept() {
    var page =
        Pages.withMeta(
            "<contrib-group><contrib><collab>Team</collab></contrib><role>Writing</role></contrib-group>");
    assertThat(rows(page)).containsExactly("Contributors Writing");
    var main =
        Pages.main(
            "<collab>Team<contrib-group><contrib><name>"
                + NAME
                + "</name><role>Lead</role></contrib></contrib-group></collab>");
    assertThat(main.text()).isEqualTo("Team (Given Family, Lead)");
  }

  @Test
  void emptyTitlesAndAbstractsLeaveNoTrace() {
    var page =
        Pages.withMeta("<abstract><title> </title><p>a</p></abstract><abstract><p/></abstract>");
    assertThat(page.select(".abstract"))
        .extracting(part -> part.text())
        .containsExactly("Abstract a");
  }

  @Test
  void authorLinksToANumberedGrant() {
    var page =
        Pages.withMeta(
            """
        <contrib-group><contrib><collab>Team</collab><xref rid='g'/></contrib></contrib-group>
        <funding-group><award-group id='g'><funding-source>Fund</funding-source></award-group></funding-group>""");
    assertThat(rows(page)).containsExactly("Contributors Team · grant 1", "Funding 1. Fund");
  }

  @Test
  void structuredAbstractGetsAHeadingToo() {
    var page = Pages.withMeta("<abstract><sec><title>Aim</title></sec></abstract>");
    assertThat(page.select(".abstract h2, .abstract h3").eachText())
        .containsExactly("Abstract", "Aim");
    assertThat(page.select("nav a").eachText()).containsExactly("Abstract");
  }

  @Test
  void abstractGetsAHeadingAndKeywordsFollow() {
    var page =
        Pages.withMeta(
            "<abstract><p>Short.</p></abstract><kwd-group><kwd>a</kwd><kwd>b</kwd></kwd-group>");
    assertThat(page.select(".abstract, .kwd-group").eachText())
        .containsExactly("Abstract Short.", "Keywords a · b");
  }

  @Test
  void historyFundingAndLicenceAreRows() {
    var page =
        Pages.withMeta(
            """
        <history><date date-type='rev-recd'><day>05</day><month>01</month><year>2020</year></date>
          <date date-type='accepted'><season>Spring</season><year>2021</year></date></history>
        <permissions><copyright-year>2021</copyright-year><copyright-holder>Team</copyright-holder>
          <license xlink:href='https://example.org/terms'><license-p>Free.</license-p></license></permissions>
        <funding-group><award-group><funding-source>Fund</funding-source><award-id>7</award-id></award-group></funding-group>""");
    assertThat(rows(page))
        .containsExactly(
            "Revised 5 January 2020",
            "accepted Spring 2021",
            "Copyright © 2021 Team Free. https://example.org/terms",
            "Funding Fund · 7");
  }

  @Test
  void metadataWithoutARuleStillShows() {
    assertThat(
            rows(
                Pages.withMeta(
                    "<issue-title>Clocks</issue-title><conference><conf-name>Meeting</conf-name><conf-loc>Town</conf-loc></conference>")))
        .containsExactly("issue title Clocks", "conference Meeting, Town");
  }

  @Test
  void eachEventIsARowWithItsDate() {
    var page =
        Pages.withMeta(
            """
        <pub-history><event><event-desc>Posted</event-desc>
          <date date-type='preprint'><day>1</day><month>12</month><year>2020</year></date></event>
        <event event-type='corrected'><pub-date iso-8601-date='2021-02-03'/></event></pub-history>""");
    assertThat(rows(page))
        .containsExactly("preprint Posted, 1 December 2020", "corrected 2021-02-03");
  }

  @Test
  void groupAuthorIsNamedInEachLanguage() {
    var page =
        Pages.withMeta(
            "<contrib-group><contrib><collab-alternatives><collab>Team</collab><collab>Équipe</collab></collab-alternatives></contrib></contrib-group>");
    assertThat(page.select(".authors").text()).isEqualTo("Team / Équipe");
    assertThat(rows(page)).isEmpty();
  }

  @Test
  void customMetadataShowsWhateverItsName() {
    var page =
        Pages.withMeta(
            "<custom-meta-group><custom-meta><meta-name>Software version</meta-name><meta-value>4.2</meta-value></custom-meta></custom-meta-group>");
    assertThat(rows(page)).containsExactly("Software version 4.2");
  }

  private static List<String> rows(Document page) {
    return page.select(".about dl > div").eachText();
  }
}
