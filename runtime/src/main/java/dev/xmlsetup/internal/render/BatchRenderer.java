package dev.xmlsetup.internal.render;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Warning;
import dev.xmlsetup.internal.files.FileSet;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.style.StyleChecksum;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a batch needs of a renderer beyond its API: to know and to guard the files of each render.
 */
public final class BatchRenderer {
  private final StandardRenderer renderer;

  public BatchRenderer(Renderer renderer) {
    this.renderer = (StandardRenderer) renderer;
  }

  /**
   * Renders into a set of files. The warnings go to {@code warnings}, and to any handler of the
   * renderer.
   */
  public void render(
      Input input, FileSet files, Consumer<Warning> warnings, Consumer<Set<Path>> beforeCommit) {
    Consumer<? super Warning> own = renderer.options().warnings();
    ((StandardRenderer) renderer.withWarningHandler(own == null ? warnings : warnings.andThen(own)))
        .toFiles(input, files, beforeCommit);
  }

  public boolean hasParams() {
    return !renderer.params().isEmpty();
  }

  /** Changes with the options, and with the compiled code of the setups. */
  public String fingerprint() {
    return renderer.options().describe() + StyleChecksum.of(renderer.style());
  }

  /**
   * The files that loading an input consults. For one that is read by records, only that itself.
   */
  public Set<Path> filesOf(Input input) {
    Loading loading = renderer.options().loader().start(input);
    if (loading.readsOtherFiles() && renderer.style().compiledFor(input.name()).record() == null) {
      loading.lend(tree -> tree);
    }
    return loading.consultedFiles();
  }
}
