package dev.xmlsetup.internal.render;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Warning;
import dev.xmlsetup.internal.files.FileSet;
import dev.xmlsetup.internal.load.FileStamp;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.style.CompiledStyle;
import dev.xmlsetup.internal.style.StyleChecksum;
import dev.xmlsetup.internal.util.BoundedCache;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a batch needs of a renderer beyond its API: to know and to guard the files of each render.
 */
public final class BatchRenderer {
  private final StandardRenderer renderer;
  private final BoundedCache<CompiledStyle, String> descriptions = new BoundedCache<>(16);

  /** The files that a render has read or looked for, and the setup tables of all its modes. */
  public record Used(Map<Path, FileStamp> files, List<Class<?>> tables) {}

  public BatchRenderer(Renderer renderer) {
    this.renderer = (StandardRenderer) renderer;
  }

  /**
   * Renders into files that the caller commits. The warnings go to {@code warnings}, and to any
   * handler of the renderer.
   */
  public Used render(Input input, FileSet<?> files, Consumer<Warning> warnings) {
    Consumer<? super Warning> own = renderer.options().warnings();
    Renderer heard = renderer.withWarningHandler(own == null ? warnings : warnings.andThen(own));
    RenderSession session = ((StandardRenderer) heard).fill(StandardRenderer.source(input), files);
    return new Used(session.consultedFiles(), StyleChecksum.tablesOf(session.classesOfAllModes()));
  }

  public boolean hasParams() {
    return !renderer.params().isEmpty();
  }

  /** The setup tables that are known before a render. */
  public List<Class<?>> tables() {
    return StyleChecksum.tablesOf(renderer.style().allClasses());
  }

  /** Changes with the options, and with the choice and order of setup classes for an input. */
  public String describe(Input input) {
    return descriptions.get(
        renderer.style().compiledFor(input.name()),
        compiled ->
            renderer.options().describe() + StyleChecksum.namesIn(renderer.style(), input.name()));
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
