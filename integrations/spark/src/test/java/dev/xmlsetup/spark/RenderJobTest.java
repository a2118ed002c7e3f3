package dev.xmlsetup.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.example.jats.JatsRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderJobTest {
  @Test
  void givesTheBytesOfTheBatchAndFailuresAsRows(@TempDir Path folder) throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("broken.xml"), "<article>\n<p></article>");
    Files.writeString(in.resolve("own.xml"), "<article><body><p>&house;</p></body></article>");
    String corpus = System.getProperty("corpus");
    try (Stream<Path> articles =
        corpus == null ? Stream.empty() : Files.walk(Path.of(corpus, "jats"))) {
      for (Path article : articles.filter(file -> file.toString().endsWith(".xml")).toList()) {
        Files.copy(article, in.resolve(article.getFileName()));
      }
    }
    Renderer renderer =
        JatsRenderer.create().withLoader(Loader.standard().withEntity("house", "from the loader"));
    List<Job> jobs;
    try (Stream<Path> files = Files.list(in)) {
      jobs = files.map(file -> new Job(file, folder.resolve(file.getFileName()))).toList();
    }
    assertThat(Batch.of(renderer).run(jobs, (result, progress) -> {}).failed()).isEqualTo(1);

    List<RenderJob.Row> rows;
    Path site = folder.resolve("site");
    try (JavaSparkContext spark = new JavaSparkContext(LocalCluster.configuration())) {
      rows = RenderJob.render(spark, in.toString(), renderer).collect();
      assertThat(
              RenderJob.renderTo(spark, in.toString(), renderer, site.toString(), "html").collect())
          .filteredOn(written -> !written.error().isEmpty())
          .hasSize(1);
      assertThatThrownBy(
              () -> RenderJob.renderTo(spark, in.toString(), renderer, in.toString(), "xml"))
          .hasMessageContaining("is an input");
    }

    assertThat(site.resolve("broken.html")).doesNotExist();
    assertThat(site.resolve("own.html")).hasSameBinaryContentAs(folder.resolve("own.xml"));
    assertThat(rows).hasSize(corpus == null ? 2 : 64);
    for (RenderJob.Row row : rows) {
      if (row.file().endsWith("broken.xml")) {
        assertThat(row.error()).contains("broken.xml:2:");
      } else {
        assertThat(folder.resolve(row.file().replaceAll(".*/", "")))
            .hasBinaryContent(row.output().getBytes(UTF_8));
      }
    }
    assertThat(folder.resolve("own.xml")).content(UTF_8).contains("from the loader");
  }
}
