package dev.xmlsetup.tests.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlRecord;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Fork;
import dev.xmlsetup.testing.Work;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Enumeration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file of records needs the same heap and work for each record, whatever names it brings. */
class ManyNamesTest {
  @XmlRecord("rec")
  record Row(@Select("/v") String value) {}

  @XmlSetups(format = Format.TEXT, record = "rec")
  static class Editing {
    @XmlSetup("rec")
    void row(XmlNode row, Out out) {
      row.edit().setAtt("seen", "1");
      out.text(row.text("/v"));
    }
  }

  /** Each record has a prefix, a namespace and a name of its own. */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else
  private static Input dump(String prolog, int size) {
    return Input.of(
        new SequenceInputStream(
            new Enumeration<InputStream>() {
              private int next = -1;

              @Override
              public boolean hasMoreElements() {
                return next <= size;
              }

              @Override
              public InputStream nextElement() {
                int i = next++;
                String part =
                    i < 0
                        ? prolog + "<set>"
                        : i == size
                            ? "</set>"
                            : "<rec><p#:v xmlns:p#='urn:#'>x</p#:v><n#/></rec>"
                                .replace("#", String.valueOf(i));
                return new ByteArrayInputStream(part.getBytes(UTF_8));
              }
            }));
  }

  static final class Large {
    public static void main(String[] arguments) {
      try (Stream<Row> rows =
          ManyNamesTest_RowReader.create().stream(dump(arguments[0], 300_000))) {
        System.out.print(rows.filter(row -> row.value().equals("x")).count());
      }
    }
  }

  static final class Edited implements Work.Job {
    @Override
    public Runnable apply(String prolog, Integer size) {
      return () -> ManyNamesTest_EditingRenderer.create().renderToString(dump(prolog, size));
    }
  }

  // XML 1.1 is read by Woodstox.
  @ParameterizedTest
  @ValueSource(strings = {" ", "<?xml version='1.1'?>"})
  void theHeapStaysSmall(String prolog) throws Exception {
    assertThat(Fork.run(Fork.of("16m", Large.class, prolog))).isEqualTo("300000");
  }

  @Test
  void editingTenTimesTheRecordsIsAboutTenTimesTheWork() {
    assertThat(Work.growth(Edited.class, "", 2000)).isBetween(5.0, 14.0);
  }
}
