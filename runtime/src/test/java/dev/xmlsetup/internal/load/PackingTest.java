package dev.xmlsetup.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackingTest {
  @ParameterizedTest
  @CsvSource({
    "425a6839314159, a bzip2 file, bunzip2",
    "fd377a585a0000, xz file, unxz",
    "28b52ffd045800, a zstd file, unzstd",
    "504b0304140000, a zip file, FileSystems.newFileSystem"
  })
  void aCompressedInputIsNamedWithItsCure(
      String head, String format, String cure, @TempDir Path folder) throws IOException {
    byte[] bytes = HexFormat.of().parseHex(head);
    Path file = Files.write(folder.resolve("a.xml"), bytes);
    for (Loader loader : List.of(Loader.standard(), Loader.standard().lossless())) {
      assertThat(
              List.of(Input.of(file), Input.of(bytes), Input.of(new ByteArrayInputStream(bytes))))
          .allSatisfy(
              input ->
                  assertThatThrownBy(() -> loader.load(input))
                      .isInstanceOf(LoadException.class)
                      .hasMessageContainingAll(input.name(), format, cure));
    }
  }
}
