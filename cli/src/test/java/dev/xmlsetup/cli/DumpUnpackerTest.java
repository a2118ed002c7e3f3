package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.Documents;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class DumpUnpackerTest {
  @TempDir Path folder;

  /** Each part becomes a stream of its own, as parallel compressors write them. */
  private Path pack(String name, String... parts) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (String part : parts) {
      try (OutputStream packer =
          name.endsWith(".xz")
              ? new XZOutputStream(file, new LZMA2Options(1))
              : new BZip2CompressorOutputStream(file)) {
        packer.write(part.getBytes(UTF_8));
      }
    }
    return Files.write(folder.resolve(name), file.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dump.xml.bz2", "dump.xml.xz"})
  void aDumpIsUnpackedWholeAndWithinTheLimit(String name) throws IOException {
    Path dump = pack(name, "<d><r>é</r>", "<r>" + "x".repeat(5000) + "</r></d>");
    Documents.write(
        folder,
        "Size.java",
        """
        import dev.xmlsetup.*; import dev.xmlsetup.annotations.*;
        @XmlSetups(format = Format.TEXT, record = "r") class Size { @XmlSetup("r") void r(XmlNode r, Out out) { out.text(r.text().length() + ";"); } }""");
    assertThat(Run.in(folder, "query ~/" + name + " r[1]/text()").out()).isEqualTo("é\n");
    assertThat(Run.in(folder, "render --style ~/Size.java ~/" + name + " --out ~/out").exit())
        .isZero();
    assertThat(folder.resolve("out/dump.txt")).hasContent("1;5000;");
    assertThat(Run.in(folder, "query ~/" + name + " r --limit UNPACKED_SIZE=1000").err())
        .contains("--limit UNPACKED_SIZE=N");
    Files.write(dump, Arrays.copyOf(Files.readAllBytes(dump), (int) Files.size(dump) - 12));
    Run cutOff = Run.in(folder, "query ~/" + name + " r");
    assertThat(cutOff.exit()).isOne();
    assertThat(cutOff.err()).startsWith("error: ~/" + name);
  }

  @Test
  void anotherFormatIsNamedWithTheProgramThatUnpacksIt() throws IOException {
    Files.write(folder.resolve("a.xml"), HexFormat.of().parseHex("28b52ffd0458"));
    assertThat(Run.in(folder, "query ~/a.xml a").err())
        .endsWith("this is a zstd file, not XML. Unpack it with unzstd." + System.lineSeparator());
  }
}
