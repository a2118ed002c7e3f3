package dev.xmlsetup.internal.files;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSetTest {
  @ParameterizedTest
  @CsvSource({
    "note:1.html, has a colon",
    "c:note.html, has a colon",
    "a\\b.html, has a backslash",
    "https://example.org/a, outside",
    "C:/a.html, outside",
    "/a.html, outside",
    "a/../../b, outside",
    "a/, names no file"
  })
  void aPathIsRefusedForItsTrueReason(String path, String reason) {
    assertThatThrownBy(() -> FileSet.normalized(path)).hasMessageContaining(reason);
  }
}
