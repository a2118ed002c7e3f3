package dev.xmlsetup.tests.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Location;
import dev.xmlsetup.RecordReader;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlRecord;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Fork;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.tests.support.Serial;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlRecordTest {
  record Isbn(String digits) {
    static Isbn fromString(String text) throws IOException {
      if (!text.matches("[\\d-]+")) {
        throw new IOException("no ISBN");
      }
      return new Isbn(text.replace("-", ""));
    }
  }

  record Author(@Att Optional<UUID> id, @Select(".") String name) {}

  @XmlRecord(value = "book | m:thesis", namespaces = @Namespace(prefix = "m", uri = "urn:m"))
  record Work(
      XmlNode node,
      @Att Optional<Isbn> isbn,
      @Att(defaultValue = "2000-01-02") LocalDate day,
      @Att(defaultValue = "0.1") float weight,
      @Select("/author") List<Author> authors,
      @Select("/tag") Set<String> tags,
      @Select("/tag/attribute(n)") List<Integer> numbers,
      @Select("../attribute(shelf)") String shelf) {}

  @XmlRecord("r")
  record Row(@Att int n) {}

  private static <T> List<T> all(RecordReader<T> reader, Input input) {
    try (Stream<T> records = reader.stream(input)) {
      return records.toList();
    }
  }

  @Test
  void componentsConvert() {
    UUID id = new UUID(1, 2);
    List<Work> works =
        all(
            Serial.copy(XmlRecordTest_WorkReader.create()),
            Input.text(
                "<all><book/><thesis/><s shelf='top'><t:thesis xmlns:t='urn:m' isbn='1-2' day=' 2026-05-01 ' weight='1.5'><author id='"
                    + id
                    + "'>A</author><tag n='2'>b</tag><tag>a</tag><tag n='2'>b</tag><book/></t:thesis></s></all>"));
    assertThat(works).hasSize(2);
    assertThat(works.get(0))
        .isEqualTo(
            new Work(
                works.get(0).node(),
                Optional.empty(),
                LocalDate.of(2000, 1, 2),
                0.1f,
                List.of(),
                Set.of(),
                List.of(),
                ""));
    assertThat(works.get(1))
        .isEqualTo(
            new Work(
                works.get(1).node(),
                Optional.of(new Isbn("12")),
                LocalDate.of(2026, 5, 1),
                1.5f,
                List.of(new Author(Optional.of(id), "A")),
                Set.of("a", "b"),
                List.of(2, 2),
                "top"));
    assertThat(works.get(1).tags()).containsExactly("b", "a");
    assertThat(works.get(1).node().path()).isEqualTo("all/s[3]/t:thesis[1]");
  }

  @Test
  void aBadRecordFailsOrIsSkippedWithItsPlaceButABrokenFileAlwaysFails() {
    Input input = Input.text("<d><r n='1'/>\n<r n='x'/><r n='3'/></d>");
    assertThatThrownBy(() -> all(XmlRecordTest_RowReader.create(), input))
        .isInstanceOf(RenderException.class)
        .hasMessageContainingAll("<string>:2:1", "@n is \"x\"", "d/r[2]");
    List<Location> skipped = new ArrayList<>();
    RecordReader<Row> skipping =
        XmlRecordTest_RowReader.create().skippingBadRecords(bad -> skipped.add(bad.location()));
    assertThat(all(skipping, input)).containsExactly(new Row(1), new Row(3));
    assertThat(skipped).containsExactly(new Location("<string>", 2, 1));
    assertThatThrownBy(() -> all(skipping, Input.text("<d><r n='1'/></d><")))
        .isInstanceOf(LoadException.class);
  }

  @Test
  void recordsMayBeTheRootOrComeByInclusion(@TempDir Path folder) throws IOException {
    Path part = Documents.write(folder, "part.xml", "<p><r n='1'/><r n='2'/></p>");
    RecordReader<Row> reader =
        XmlRecordTest_RowReader.create().withLoader(Loader.standard().allowFilesUnder(folder));
    assertThat(all(reader, Input.text("<r n='5'/>"))).containsExactly(new Row(5));
    assertThat(
            all(
                reader,
                Input.text(
                    "<d xmlns:xi='http://www.w3.org/2001/XInclude'>t<xi:include href='"
                        + part.getFileName()
                        + "'/><r n='3'/></d>")))
        .containsExactly(new Row(1), new Row(2), new Row(3));
  }

  /** Sums more records than the heap holds, and takes a few of an endless file. */
  static final class Large {
    private Large() {}

    public static void main(String[] arguments) {
      String part = "<r n='1'>some text of a record</r>\n".repeat(1000);
      try (Stream<Row> rows =
              XmlRecordTest_RowReader.create().stream(
                  Input.of(Fork.repeating("<d>", part, 3000, "</d>")));
          Stream<Row> endless =
              XmlRecordTest_RowReader.create().stream(
                  Input.of(Fork.repeating("<d>", part, Long.MAX_VALUE, "")))) {
        System.out.println(
            rows.parallel().mapToInt(Row::n).sum() + " " + endless.limit(3).toList().size());
      }
    }
  }

  @Test
  void theStreamIsLazyAndKeepsNothing() throws Exception {
    assertThat(Fork.run(Fork.of("24m", Large.class))).isEqualToIgnoringNewLines("3000000 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      @XmlRecord("a") record R(@Select("/b[contians(@c, 'd')]") String s) {}        ; unknown-function
      @XmlRecord("a|b") record R(@Select("following-sibling::b") String s) {}       ; beyond-record
      @XmlRecord("a/b") record R() {}                                               ; bad-setting
      @XmlRecord("a") class R {}                                                    ; bad-class
      @XmlRecord("a") record R(String s) {}                                         ; bad-parameter
      @XmlRecord("a") record R(@Param String s) {}                                  ; bad-parameter
      @XmlRecord("a") record R(@Att(defaultValue = "May") java.time.LocalDate d) {} ; bad-default
      """)
  void mistakesStopTheBuild(String source, String tag) {
    assertThat(Javac.compile(source).tags()).containsExactly(tag);
  }
}
