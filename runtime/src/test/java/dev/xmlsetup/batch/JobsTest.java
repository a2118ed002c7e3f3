package dev.xmlsetup.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobsTest {
  @TempDir Path folder;
  private Jobs all;

  @BeforeEach
  void writeFiles() throws IOException {
    for (String name :
        List.of(
            "a.xml",
            "b.dita",
            "logo.PNG",
            "png",
            "sub/a.xml",
            "sub/deep/c.xml",
            "sub/deep/d.dita",
            "sub/site.css",
            ".git/x.png",
            "out/old.png")) {
      Documents.write(folder, name, "<a/>");
    }
    all = Jobs.of(List.of(folder), folder.resolve("out"), Format.HTML);
  }

  private List<String> outputs(Iterable<Job> jobs) {
    return StreamSupport.stream(jobs.spliterator(), false)
        .map(job -> folder.resolve("out").relativize(job.output()).toString().replace('\\', '/'))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          **         | sub         | a.html
          **         | sub/**      | a.html
          **         | ./sub/      | a.html
          **         | a.xml       | sub/a.html sub/deep/c.html
          **         | **/a.xml    | sub/deep/c.html
          **         | **/deep     | a.html sub/a.html
          *.xml      | none        | a.html
          sub/**     | none        | sub/a.html sub/deep/c.html
          sub/**/*.xml | */*/c.xml | sub/a.html
          **/*.dita  | none        | b.dita.html sub/deep/d.dita.html
          """)
  void globsAreRelativeToTheFolder(String include, String exclude, String expected) {
    assertThat(outputs(all.including(include).excluding(exclude)))
        .containsExactly(expected.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "sub/..", "../work", "/work"})
  void anOutputKeepsItsPlaceHoweverTheFolderIsNamed(String name) throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Documents.write(disk.getPath("/work"), "sub/a.xml", "<a/>");
      assertThat(Jobs.of(List.of(disk.getPath(name)), disk.getPath("/out"), Format.HTML))
          .extracting(job -> job.output().toString())
          .containsExactly("/out/sub/a.html");
    }
  }

  @Test
  void aNamedFileIsExcludedByItsName() {
    Jobs named =
        Jobs.of(
            List.of(folder.resolve("sub/a.xml"), folder.resolve("b.dita")),
            folder.resolve("out"),
            Format.HTML);
    assertThat(outputs(named.excluding("*.dita"))).containsExactly("a.html");
    assertThatThrownBy(() -> named.excluding("[a"))
        .hasMessageContaining("\"[a\" is not a valid glob");
  }

  @Test
  void assetsAreNeitherHiddenNorExcludedNorOutputs() {
    assertThat(outputs(all.including("a.xml").assets()))
        .containsExactly("logo.PNG", "sub/site.css");
    assertThat(outputs(all.excluding("sub").assets())).containsExactly("logo.PNG");
  }
}
