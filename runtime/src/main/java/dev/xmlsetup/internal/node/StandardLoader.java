package dev.xmlsetup.internal.node;

import dev.xmlsetup.Input;
import dev.xmlsetup.Limit;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.internal.load.LoaderResources;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.Packing;
import dev.xmlsetup.internal.load.Settings;
import dev.xmlsetup.internal.load.Source;
import dev.xmlsetup.internal.util.Lazy;
import java.nio.file.Path;

/** The one implementation of {@link Loader}. */
public final class StandardLoader implements Loader {
  public static final StandardLoader INSTANCE = new StandardLoader(Settings.STANDARD);
  private static final long serialVersionUID = 1;

  private final Settings settings;
  private final transient Lazy<LoaderResources> resources = new Lazy<>();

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
  public Loader lossless() {
    return new StandardLoader(
        settings.with(Settings.Option.LOSSLESS).with(Settings.Option.NO_XINCLUDE));
  }

  @Override
  public Loader withoutXInclude() {
    return new StandardLoader(settings.with(Settings.Option.NO_XINCLUDE));
  }

  public String describe() {
    return settings.describe();
  }

  @Override
  public XmlDocument load(Input input) {
    return new DocumentHandle(
        new View(new DocumentHost.Standalone(Document.load(start(input))), Vocabulary.PLAIN));
  }

  public Loader withUnpacker(Packing.Unpacker unpacker) {
    return new StandardLoader(settings.withUnpacker(unpacker));
  }

  public Loading start(Input input) {
    return resources
        .get(() -> new LoaderResources(settings, new PointerXPaths()))
        .start((Source) input);
  }

  /** A deserialized loader would lack its transient field. */
  private Object readResolve() {
    return new StandardLoader(settings);
  }
}
