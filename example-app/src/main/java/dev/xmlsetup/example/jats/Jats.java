package dev.xmlsetup.example.jats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.example.common.Indentation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/**
 * A journal article or a book, in JATS, BITS or the older NLM formats, as one HTML page.
 *
 * <p>This class writes the page, and each included class takes one subject. Where two setups select
 * an element the later one wins, so general rules come first, here and within each class.
 */
@XmlSetups(
    unmatched = Unmatched.WARN,
    include = {
      Indentation.class,
      Dialects.class,
      BookParts.class,
      Alternatives.class,
      Headings.class,
      Numbers.class,
      Preparation.class,
      Inline.class,
      Blocks.class,
      Sections.class,
      Lists.class,
      BookLists.class,
      Figures.class,
      Tables.class,
      OasisTables.class,
      Formulas.class,
      CrossReferences.class,
      Links.class,
      Footnotes.class,
      Names.class,
      Dates.class,
      References.class,
      TitleBlock.class,
      About.class,
      Addresses.class
    })
public class Jats {
  private static final String CSS = resource("article.css");

  @XmlSetup("/")
  void page(
      XmlNode document,
      @Select(value = "/*/attribute('xml:lang', 'en')") String language,
      @Select("/article/front/article-meta/title-group/article-title") Optional<XmlNode> title,
      MarkupOut out) {
    out.raw("<!DOCTYPE html>\n").start("html").att("lang", language).start("head");
    out.start("meta").att("charset", "utf-8").end();
    out.start("meta").att("name", "viewport").att("content", "width=device-width").end();
    out.element("title", title.map(Jats::plainTitle).orElse("Untitled"));
    out.start("style").raw(CSS).end();
    out.end().start("body");
    out.with(ContentsRenderer.create(), () -> out.all(document, "/article"));
    out.start("main").flush(document).call("footnotes", document).end();
    out.end().end().text('\n');
  }

  @XmlSetup("article|sub-article|response")
  void article(XmlNode article, MarkupOut out) {
    Html.start("article", article, out)
        .all(article, "/!(sub-article|response)")
        .all(article, "/(front|front-stub)/command('about')")
        .all(article, "/(sub-article|response)")
        .end();
  }

  private static String plainTitle(XmlNode title) {
    String text =
        title.contents().stream()
            .filter(part -> part.kind() == XmlNode.Kind.TEXT || part.kind() == XmlNode.Kind.ELEMENT)
            .filter(part -> !part.tag().equals("fn") && !part.tag().equals("xref"))
            .map(part -> part.tag().equals("break") ? " " : part.text())
            .collect(joining());
    return text.isBlank() ? "Untitled" : text.strip();
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Jats.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
