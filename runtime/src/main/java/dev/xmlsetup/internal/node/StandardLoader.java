package dev.xmlsetup.internal.node;

import dev.xmlsetup.Input;
import dev.xmlsetup.Limit;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.internal.load.Engine;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.Settings;
import dev.xmlsetup.internal.load.Source;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Loader}. */
public final class StandardLoader implements Loader {
  public static final StandardLoader INSTANCE = new StandardLoader(Settings.STANDARD);
  private static final long serialVersionUID = 1;

  private final Settings settings;
  private transient volatile @Nullable Engine engine;

  private StandardLoader(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Loader allowFilesUnder(Path folder) {
    return new StandardLoader(settings.withFolder(folder));
  }

  @Override
  public Loader allowFilesBesideInput() {
    return new StandardLoader(settings.with(Settings.Option.FILES_BESIDE_INPUT));
  }

  @Override
  public Loader withCatalog(Path catalog) {
    return new StandardLoader(settings.withCatalog(catalog));
  }

  @Override
  public Loader withEntity(String name, String text) {
    return new StandardLoader(settings.withEntity(name, text));
  }

  @Override
  public Loader withLimit(Limit limit, long value) {
    return new StandardLoader(settings.withLimit(limit, value));
  }

  @Override
  public Loader droppingComments() {
    return new StandardLoader(settings.with(Settings.Option.DROP_COMMENTS));
  }

  @Override
  public Loader keepingEntityReferences() {
    return new StandardLoader(settings.with(Settings.Option.KEEP_REFERENCES));
  }

  @Override
  public XmlDocument load(Input input) {
    return Document.load(start(input)).view(Scope.PLAIN).handle();
  }

  public Loading start(Input input) {
    Engine made = engine;
    if (made == null) {
      made = new Engine(settings);
      engine = made;
    }
    return made.start((Source) input);
  }
}
