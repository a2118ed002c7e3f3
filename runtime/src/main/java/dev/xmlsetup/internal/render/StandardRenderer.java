package dev.xmlsetup.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.SetupList;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.load.Source;
import dev.xmlsetup.internal.node.DocumentHandle;
import dev.xmlsetup.internal.node.StandardLoader;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.style.Style;
import dev.xmlsetup.internal.style.StyleEntry;
import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.internal.util.RealPaths;
import dev.xmlsetup.spi.SetupTable;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.Trace;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Renderer}: a style and options. Each render is a session. */
public final class StandardRenderer implements Renderer {
  private static final long serialVersionUID = 1;

  private final Style style;
  private final RenderOptions options;

  private StandardRenderer(Style style, RenderOptions options) {
    this.style = style;
    this.options = options;
  }

  public static StandardRenderer of(SetupTable<?> table, @Nullable Supplier<?> setups) {
    return new StandardRenderer(
        new Style(List.of(new StyleEntry(table, setups)), Map.of()), RenderOptions.STANDARD);
  }

  /** A renderer for the lists of a {@link SetupList}, with the options of their first entry. */
  public static Renderer stack(List<Renderer> general, Map<String, List<Renderer>> byDocument) {
    Renderer first =
        Stream.concat(general.stream(), byDocument.values().stream().flatMap(List::stream))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("the setup list is empty"));
    Map<String, List<Style>> named = new LinkedHashMap<>();
    byDocument.forEach((name, renderers) -> named.put(name, stylesOf(renderers)));
    return new StandardRenderer(
        Style.stack(stylesOf(general), named), ((StandardRenderer) first).options);
  }

  Style style() {
    return style;
  }

  @Override
  public Renderer withLoader(Loader loader) {
    return new StandardRenderer(style, options.withLoader((StandardLoader) requireNonNull(loader)));
  }

  @Override
  public Renderer withSelectors(String... selectors) {
    return new StandardRenderer(style, options.withSelectors(Set.copyOf(Arrays.asList(selectors))));
  }

  @Override
  public Renderer withTrace(Trace trace) {
    return new StandardRenderer(style, options.withTrace(requireNonNull(trace)));
  }

  @Override
  public Loader loader() {
    return options.loader();
  }

  @Override
  public Format format() {
    return style.format();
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
    return new RenderSession(style, options.withTrace(null), null).explain(input, lpath);
  }

  private static List<Style> stylesOf(List<Renderer> renderers) {
    return renderers.stream().map(renderer -> ((StandardRenderer) renderer).style).toList();
  }

  private void toStream(Object source, OutputStream output) {
    run(source, (bytes, count) -> output.write(bytes, 0, count));
    flush(output);
  }

  private void toWriter(Object source, Writer output) {
    run(source, (bytes, count) -> output.write(new String(bytes, 0, count, UTF_8)));
    flush(output);
  }

  private static void flush(Flushable output) {
    try {
      output.flush();
    } catch (IOException e) {
      throw new XmlSetupException("the output cannot be written: " + Causes.describe(e), e);
    }
  }

  /** Renders an input or a document. Without a target, returns the output. */
  private String run(Object source, Sink.@Nullable Target target) {
    RenderSession session = new RenderSession(style, options, target);
    return source instanceof DocumentHandle loaded
        ? session.render(loaded.view().document())
        : session.render((Input) requireNonNull(source));
  }
}
