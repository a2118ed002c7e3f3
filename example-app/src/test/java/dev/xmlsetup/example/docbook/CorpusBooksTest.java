package dev.xmlsetup.example.docbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.Input;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.trace.Coverage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Three real books. The two large ones are typeset only with {@code -Dbooks=all}. */
class CorpusBooksTest {
  private static final String HAPPY = "happy/happy.xml";
  private static final String QPID = "qpid-broker-book/Apache-Qpid-Broker-J-Book.xml";
  private static final String SUBVERSION = "svnbook/book.xml";

  @ParameterizedTest
  @ValueSource(strings = {HAPPY, QPID, SUBVERSION})
  void everyElementHasASetupAndNoTextIsLeftOut(String book) {
    Coverage coverage = new Coverage();
    Books.RENDERER.withTrace(coverage).renderToString(input(book));
    assertThat(coverage.documents()).isOne();
    assertThat(coverage.unmatchedElements()).isEmpty();
    assertThat(coverage.unusedText()).isEmpty();
  }

  static List<String> booksToTypeset() {
    return "all".equals(System.getProperty("books"))
        ? List.of(HAPPY, QPID, SUBVERSION)
        : List.of(HAPPY);
  }

  @ParameterizedTest
  @MethodSource("booksToTypeset")
  void everyParagraphAndListingIsInThePdf(String book, @TempDir Path folder) throws Exception {
    Pdf pdf = Pdf.finished(Books.RENDERER.renderToString(input(book)), folder);
    XmlNode source = Books.LOADER.load(input(book)).root();
    for (String kind : List.of("para|simpara", "programlisting|screen|literallayout", "entry")) {
      List<XmlNode> all = source.all(kind);
      List<XmlNode> lacking = pdf.lacking(all);
      System.out.printf("%s: %d of %d %s%n", book, all.size() - lacking.size(), all.size(), kind);
      assertThat(lacking).extracting(XmlNode::location).as(kind).isEmpty();
    }
    if (source.has("indexterm")) {
      assertThat(pdf.lackingInIndex(source)).isEmpty();
    }
    assertThat(source.count("para")).isGreaterThan(300);
  }

  private static Input input(String book) {
    String corpus = System.getProperty("corpus", "");
    assumeTrue(!corpus.isEmpty(), "needs -Dcorpus=FOLDER");
    return Input.of(Path.of(corpus, "docbook", book));
  }
}
