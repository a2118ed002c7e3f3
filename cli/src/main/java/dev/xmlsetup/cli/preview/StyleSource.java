package dev.xmlsetup.cli.preview;

import dev.xmlsetup.Renderer;
import dev.xmlsetup.batch.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Where the setups of a preview come from. */
public interface StyleSource {
  /** Warnings go to {@code messages}. */
  Renderer load(Consumer<String> messages) throws IOException;

  /** Its sources and resources. */
  List<Path> files() throws IOException;

  /** Changes with whatever else it is made of. */
  String state() throws IOException;

  /** The images and stylesheets beside it, each with its path in the site. */
  List<Job> assets();
}
