package dev.xmlsetup.benchmarks;

import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlText;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.List;

/**
 * The same fields as {@link Citation}, as Jackson and JAXB bind them: one class for each level,
 * with the elements' names.
 */
@SuppressWarnings("NullAway.Init") // the binders fill the fields
public class BoundCitation {
  public Medline MedlineCitation;

  public static class Medline {
    public Id PMID;
    public Paper Article;
    public Headings MeshHeadingList;
  }

  public static class Id {
    @XmlValue @JacksonXmlText public long value;
  }

  public static class Paper {
    public Periodical Journal;
    public String ArticleTitle;
    public Summary Abstract;
    public Authors AuthorList;
  }

  public static class Periodical {
    public Issue JournalIssue;
  }

  public static class Issue {
    public Day PubDate;
  }

  public static class Day {
    public int Year;
  }

  public static class Summary {
    public String AbstractText;
  }

  public static class Authors {
    public List<Author> Author;
  }

  public static class Author {
    public String LastName;
    public String ForeName;
  }

  public static class Headings {
    public List<Heading> MeshHeading;
  }

  public static class Heading {
    public Descriptor DescriptorName;
  }

  public static class Descriptor {
    @XmlValue @JacksonXmlText public String value;
  }

  long checksum() {
    Paper article = MedlineCitation.Article;
    long sum =
        MedlineCitation.PMID.value
            + article.ArticleTitle.length()
            + article.Abstract.AbstractText.length()
            + article.Journal.JournalIssue.PubDate.Year;
    for (Author author : article.AuthorList.Author) {
      sum += author.LastName.length() + author.ForeName.length();
    }
    for (Heading heading : MedlineCitation.MeshHeadingList.MeshHeading) {
      sum += heading.DescriptorName.value.length();
    }
    return sum;
  }
}
