package dev.xmlsetup.example.jats;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Key;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.Optional;

/** A BITS book is shown as an article whose sections are its parts. */
@XmlSetups(
    introduces = {
      "book",
      "book-part-wrapper",
      "collection-meta",
      "book-meta",
      "book-title-group",
      "book-title",
      "book-id",
      "book-part-id",
      "book-part-meta",
      "book-body",
      "book-back",
      "book-front",
      "front-matter",
      "named-book-part-body",
      "book-part",
      "book-app",
      "book-app-group",
      "front-matter-part",
      "preface",
      "foreword",
      "dedication",
      "toc",
      "toc-div",
      "toc-title-group",
      "index",
      "index-group",
      "index-div",
      "index-title-group",
      "nav-pointer",
      "book-volume-number"
    })
class BookParts {
  private static final String PARTS =
      "book-part|book-app|book-app-group|front-matter-part|preface|foreword|dedication|toc|toc-div|index|index-group|index-div";
  private static final String MATTER = "front-matter|book-front|book-body|named-book-part-body";
  private static final Key<Boolean> IS_BOOK = Key.named("is a book");

  static boolean isBook(XmlNode node) {
    return node.document().root().param(IS_BOOK).isPresent();
  }

  @XmlPrepare
  void asArticle(@Select("/(book|book-part-wrapper|book-part)") Optional<XmlNode> root) {
    root.ifPresent(
        book -> {
          book.document().root().setParam(IS_BOOK, true);
          book.edit("descendant::book-title-group").rename("title-group");
          book.edit("descendant::book-title").rename("article-title");
          book.all("descendant::(book-id|book-part-id)")
              .forEach(
                  id ->
                      id.edit()
                          .setAtt("pub-id-type", id.att(id.tag() + "-type", id.att("pub-id-type")))
                          .rename("article-id"));
          book.edit("descendant::book-volume-number").rename("volume");
          book.edit("descendant::nav-pointer").rename("xref");
          book.all("descendant-or-self::(" + PARTS + ")").forEach(BookParts::asSection);
          book.edit("descendant::(" + MATTER + ")").rename("body");
          book.edit("descendant::book-back").rename("back");
          if (!book.tag().equals("sec")) {
            book.edit("./collection-meta/title-group/title").rename("journal-title");
            book.edit("/collection-meta").rename("journal-meta");
            book.edit("/book-meta").rename("article-meta");
            book.edit("/(journal-meta|article-meta)").wrapTogether("front");
            book.edit().rename("article");
          } else {
            book.edit().wrap("article");
          }
        });
  }

  private static void asSection(XmlNode part) {
    part.edit("/(toc-title-group|index-title-group)").unwrap();
    part.edit("/book-part-meta/title-group/(label|title|subtitle)").move(Editor.Place.FIRST, part);
    part.edit("/(body|" + MATTER + ")[not @id]").unwrap();
    part.edit().rename("sec");
  }
}
