package dev.xmlsetup;

import dev.xmlsetup.internal.files.FileSet;
import dev.xmlsetup.internal.files.MemoryFiles;
import dev.xmlsetup.internal.files.ZipFiles;
import java.nio.file.Path;
import java.util.Map;

/**
 * A place other than a folder for the main output and the {@linkplain Out#document further files}
 * of a render. It gets them all or, if the render fails, none.
 */
public sealed interface Destination permits FileSet.Maker {
  /** A zip file, which is replaced. {@code mainName} is the main output's name in it. */
  static Destination zip(Path file, String mainName) {
    return new FileSet.Maker(mainName, () -> new ZipFiles(file, mainName));
  }

  /**
   * A map, into which each file is put under its path. {@code mainName} is that of the main output.
   */
  static Destination memory(Map<String, String> files, String mainName) {
    return new FileSet.Maker(mainName, () -> new MemoryFiles(files, mainName));
  }
}
