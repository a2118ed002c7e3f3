package dev.xmlsetup.benchmarks;

import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlRecord;
import java.util.List;

/** What is wanted of each citation in the {@link Dump}. */
@XmlRecord("PubmedArticle")
record Citation(
    @Select("./MedlineCitation/PMID") long id,
    @Select("./MedlineCitation/Article/ArticleTitle") String title,
    @Select("./MedlineCitation/Article/Abstract/AbstractText") String summary,
    @Select("./MedlineCitation/Article/Journal/JournalIssue/PubDate/Year") int year,
    @Select("./MedlineCitation/Article/AuthorList/Author") List<Author> authors,
    @Select("./MedlineCitation/MeshHeadingList/MeshHeading/DescriptorName") List<String> subjects) {
  record Author(@Select("/LastName") String lastName, @Select("/ForeName") String foreName) {}

  /** A number that depends on every field, and is cheap beside reading them. */
  long checksum() {
    long sum = id + title.length() + summary.length() + year;
    for (Author author : authors) {
      sum += author.lastName.length() + author.foreName.length();
    }
    for (String subject : subjects) {
      sum += subject.length();
    }
    return sum;
  }
}
