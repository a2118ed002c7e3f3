package dev.xmlsetup.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.util.RealPaths;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where a batch keeps the {@link Dependencies} of its outputs: beside each, or all in one folder.
 */
record RecordPlace(@Nullable Path folder) {
  static final RecordPlace BESIDE_OUTPUTS = new RecordPlace(null);
  static final String SUFFIX = ".xmlsetup";

  boolean isApart() {
    return folder != null;
  }

  Path fileOf(Path output) {
    return folder == null
        ? output.resolveSibling("." + output.getFileName() + SUFFIX)
        : folder.resolve(
            UUID.nameUUIDFromBytes(RealPaths.of(output).toString().getBytes(UTF_8)) + SUFFIX);
  }
}
