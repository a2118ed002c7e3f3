package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.testing.Documents;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static final String BODY = "<a>Grüße\nzwei" + " ".repeat(20_000) + "ö</a>";

  private static String text(byte[] bytes) {
    // A stream that gives one byte at a time cuts every character that it can.
    InputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(1, length));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    String text = Loader.standard().load(Input.of(bytes)).root().text();
    assertThat(Loader.standard().load(Input.of(trickle)).root().text()).isEqualTo(text);
    return text;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16LE",
        "UTF-16BE",
        "UTF-32LE",
        "UTF-32BE",
        "ISO-8859-1",
        "windows-1252",
        "IBM850",
        "GB18030"
      })
  void everyWayToSaveADocumentGivesTheSameText(String encoding) throws IOException {
    String expected = Documents.parse(BODY).text();
    for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        for (String blank : List.of("", "\n \n")) {
          byte[] bytes =
              (mark
                      + blank
                      + "<?xml version='1.0' encoding='"
                      + encoding.replaceFirst("[LB]E$", "")
                      + "'?>\n"
                      + BODY)
                  .replace("\n", lineEnd)
                  .getBytes(encoding);
          assertThat(text(bytes)).isEqualTo(expected);
          assertThat(text(Documents.gzip(bytes))).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void ebcdicAndAWronglyDeclaredUtf16AreRead() throws IOException {
    assertThat(text("<?xml version='1.0' encoding='IBM037'?><a>ü</a>".getBytes("IBM037")))
        .isEqualTo("ü");
    assertThat(text("<?xml version='1.0' encoding='utf-16'?><a>ü</a>".getBytes(UTF_8)))
        .isEqualTo("ü");
  }

  @Test
  void allMembersOfAGzippedFileAreRead() throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(Documents.gzip("<a>one ".getBytes(UTF_8)));
    both.write(Documents.gzip("two</a>".getBytes(UTF_8)));
    assertThat(text(both.toByteArray())).isEqualTo("one two");
    assertThatThrownBy(() -> text(Arrays.copyOf(Documents.gzip(BODY.getBytes(UTF_8)), 50)))
        .hasMessageContaining("cut short");
  }

  @Test
  void blankLinesBeforeTheDeclarationStillCount() {
    assertThat(
            Documents.parse("\n\n<?xml version='1.0'?>\n<a/>").children().get(0).location().line())
        .isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<b>é</b>",
        "<b k='é'/>",
        "<é/>",
        "<bé/>",
        "<!--é-->",
        "<![CDATA[é]]>",
        "<?p é?>",
        "&é;",
        "</aé>",
        "</a>é"
      })
  void aBadByteIsFoundOnItsLineWhereverItStands(String content) {
    for (int lines : List.of(1, 30_000)) {
      assertThatThrownBy(
              () -> text(("<a>" + "\n".repeat(lines) + content + "</a>").getBytes(ISO_8859_1)))
          .hasMessageContainingAll("<bytes>:" + (lines + 1) + ":", "0xE9", "UTF-8");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                                               | the file is empty
      `  `                                             | the file is empty
      <!doctype html><title>404</title>                | an HTML page
      <!DOCTYPE html><html><body><br></body></html>    | an HTML page
      {"a": 1}                                         | not XML
      <a><m:b/></a>                                    | prefix "m" is undeclared
      <a m:k=''/>                                      | prefix "m" is undeclared
      <?xml version='1.0' encoding='klingon'?><a/>     | "klingon"
      <a>&nosuch;</a>                                  | nosuch is not declared
      <a k='&nosuch;'/>                                | nosuch is not declared
      <!DOCTYPE a SYSTEM 'my.dtd'><a>&nosuch;</a>      | skipped: my.dtd
      <!DOCTYPE a [<!ATTLIST a k CDATA '&nosuch;'>]><a/> | nosuch
      <a>\uFFFF</a>                                    | U+FFFF
      <a k='\uFFFF'/>                                  | <bytes>:1:
      <a k='\uFFFF'/>                                  | U+FFFF
      <!DOCTYPE a [<!ELEMENT județ ANY>]><a/>          | fifth edition
      <a></b>                                          | <bytes>:1:
      """)
  void aBadDocumentSaysWhatIsWrong(String xml, String message) {
    assertThatThrownBy(() -> text(xml.getBytes(UTF_8)))
        .isInstanceOf(LoadException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMissingFileIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> Documents.load(folder.resolve("none.xml")))
        .isInstanceOf(LoadException.class)
        .hasMessageContainingAll("none.xml", "no such file");
    assertThatThrownBy(() -> Documents.load(folder)).hasMessageContaining("it is a folder");
  }
}
