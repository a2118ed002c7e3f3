package dev.xmlsetup.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.load.Source;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.DocumentHandle;
import dev.xmlsetup.internal.node.StandardLoader;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.output.Tags;
import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.internal.util.Pool;
import dev.xmlsetup.internal.util.RealPaths;
import dev.xmlsetup.spi.SetupTable;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.Trace;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Renderer}. */
public final class TableRenderer implements Renderer {
  private static final long serialVersionUID = 1;
  private static final int MOST_KEPT_BYTES = 2 << 20;

  final Plan plan;
  final Options options;
  private transient volatile @Nullable List<Layer> ownLayers;

  // What the renders of one class reuse. If two threads both make one, either serves.
  private transient volatile @Nullable Tags tags;
  private transient volatile @Nullable Pool<Bytes> buffers;

  /** What does not depend on the setups. */
  record Options(StandardLoader loader, Set<String> selectors, @Nullable Trace trace)
      implements Serializable {}

  private TableRenderer(Plan plan, Options options) {
    this.plan = plan;
    this.options = options;
  }

  public static Renderer of(SetupTable<?> table) {
    return new TableRenderer(
        new Plan(List.of(new Style(table, null)), Map.of()),
        new Options(StandardLoader.INSTANCE, Set.of(), null));
  }

  public static Renderer stack(List<Renderer> general, Map<String, List<Renderer>> byDocument) {
    Renderer first =
        Stream.concat(general.stream(), byDocument.values().stream().flatMap(List::stream))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("the setup list is empty"));
    Map<String, List<Style>> named = new LinkedHashMap<>();
    List<Style> forAll = new ArrayList<>();
    for (Renderer entry : general) {
      Plan plan = ((TableRenderer) entry).plan;
      forAll.addAll(plan.general());
      plan.byDocument()
          .forEach(
              (name, styles) ->
                  named.computeIfAbsent(name, key -> new ArrayList<>()).addAll(styles));
    }
    byDocument.forEach(
        (name, entries) ->
            entries.forEach(
                entry ->
                    named
                        .computeIfAbsent(name, key -> new ArrayList<>())
                        .addAll(((TableRenderer) entry).plan.stylesFor(name))));
    Plan plan = new Plan(forAll, named);
    plan.all().forEach(style -> style.requireFit(plan.format()));
    return new TableRenderer(plan, ((TableRenderer) first).options);
  }

  public Renderer withSupplier(Supplier<?> setups) {
    return new TableRenderer(
        new Plan(List.of(new Style(plan.general().get(0).table(), setups)), Map.of()), options);
  }

  @Override
  public Renderer withLoader(Loader loader) {
    return new TableRenderer(
        plan,
        new Options((StandardLoader) requireNonNull(loader), options.selectors, options.trace));
  }

  @Override
  public Renderer withSelectors(String... selectors) {
    return new TableRenderer(
        plan, new Options(options.loader, Set.copyOf(Arrays.asList(selectors)), options.trace));
  }

  @Override
  public Renderer withTrace(Trace trace) {
    return new TableRenderer(
        plan, new Options(options.loader, options.selectors, requireNonNull(trace)));
  }

  @Override
  public Loader loader() {
    return options.loader;
  }

  @Override
  public Format format() {
    return plan.format();
  }

  @Override
  public void render(Input input, OutputStream output) {
    toStream(input, output);
  }

  @Override
  public void render(Input input, Writer output) {
    toWriter(input, output);
  }

  @Override
  public void render(Input input, Path output) {
    Path file = ((Source) input).content() instanceof Path path ? path : null;
    if (file != null && RealPaths.of(file).equals(RealPaths.of(output))) {
      throw new XmlSetupException("the output " + output + " would overwrite its input", null);
    }
    AtomicFile.write(output, stream -> toStream(input, stream));
  }

  @Override
  public String renderToString(Input input) {
    return run(input, null);
  }

  @Override
  public void render(XmlDocument document, OutputStream output) {
    toStream(document, output);
  }

  @Override
  public void render(XmlDocument document, Writer output) {
    toWriter(document, output);
  }

  @Override
  public void render(XmlDocument document, Path output) {
    AtomicFile.write(output, stream -> toStream(document, stream));
  }

  @Override
  public String renderToString(XmlDocument document) {
    return run(document, null);
  }

  @Override
  public List<Explanation> explain(Input input, String lpath) {
    TableRenderer untraced =
        new TableRenderer(plan, new Options(options.loader, options.selectors, null));
    return new Render(untraced, home().tags(), new Bytes(0), null)
        .explain(Document.load(options.loader.start(input)), lpath);
  }

  /** The layers of the one class that this renderer was made for. */
  List<Layer> ownLayers() {
    List<Layer> layers = ownLayers;
    if (layers == null) {
      layers = Layer.stack(plan.general().get(0).table());
      ownLayers = layers;
    }
    return layers;
  }

  private void toStream(Object source, OutputStream output) {
    run(source, (bytes, count) -> output.write(bytes, 0, count));
    flush(output);
  }

  private void toWriter(Object source, Writer output) {
    run(source, (bytes, count) -> output.write(new String(bytes, 0, count, UTF_8)));
    flush(output);
  }

  private static void flush(java.io.Flushable output) {
    try {
      output.flush();
    } catch (IOException e) {
      throw new XmlSetupException("the output cannot be written: " + Causes.describe(e), e);
    }
  }

  /** Renders an input or a document, and returns what no target took. */
  private String run(Object source, Sink.@Nullable Target target) {
    TableRenderer home = home();
    Bytes pooled = home.buffers().take();
    Bytes buffer = pooled != null ? pooled : new Bytes(32_768);
    buffer.size = 0;
    Render render = new Render(this, home.tags(), buffer, target);
    if (source instanceof DocumentHandle loaded) {
      render.loaded(loaded.view().document);
    } else {
      render.input((Input) requireNonNull(source));
    }
    String rest = buffer.toString();
    // After a failure the buffer is dropped, as a setup may still hold the Out.
    if (buffer.array.length <= MOST_KEPT_BYTES) {
      home.buffers().give(buffer);
    }
    return rest;
  }

  private TableRenderer home() {
    return (TableRenderer) plan.all().get(0).table().renderer();
  }

  private Tags tags() {
    Tags made = tags;
    if (made == null) {
      tags = made = new Tags();
    }
    return made;
  }

  private Pool<Bytes> buffers() {
    Pool<Bytes> made = buffers;
    if (made == null) {
      buffers = made = new Pool<>();
    }
    return made;
  }
}
