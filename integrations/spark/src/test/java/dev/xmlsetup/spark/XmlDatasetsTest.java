package dev.xmlsetup.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class XmlDatasetsTest {
  @XmlRecord("book|thesis")
  public record Work(
      @Att String key,
      @Select("/year") int year,
      @Select("/author") List<Author> authors,
      @Att Optional<LocalDate> day) {}

  public record Author(@Select(".") String name, @Att(defaultValue = "main") Role role) {}

  public enum Role {
    MAIN
  }

  @Test
  void dumpsBecomeOneDatasetWithColumns(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.xml"),
        "<d>" + "<book key='b'><year>1988</year></book>".repeat(50_000) + "</d>");
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("b.xml.gz")))) {
      packed.write(
          "<d><thesis key='t' day='2001-02-03'><year>2001</year><author>A</author></thesis></d>"
              .getBytes(UTF_8));
    }
    try (SparkSession spark =
        SparkSession.builder().config(LocalCluster.configuration()).getOrCreate()) {
      Dataset<Work> works =
          XmlDatasets.read(
              spark,
              folder.toString(),
              XmlDatasetsTest_WorkReader.create(),
              RecordEncoders.of(Work.class));
      assertThat(works.count()).isEqualTo(50_001);
      assertThat(works.where("year > 2000").collectAsList())
          .containsExactly(
              new Work(
                  "t",
                  2001,
                  List.of(new Author("A", Role.MAIN)),
                  Optional.of(LocalDate.of(2001, 2, 3))));
    }
  }
}
