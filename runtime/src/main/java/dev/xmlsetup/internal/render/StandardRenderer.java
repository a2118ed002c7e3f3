package dev.xmlsetup.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Destination;
import dev.xmlsetup.Input;
import dev.xmlsetup.Key;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.SetupList;
import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.files.FileSet;
import dev.xmlsetup.internal.files.FolderFiles;
import dev.xmlsetup.internal.files.MemoryFiles;
import dev.xmlsetup.internal.load.jaxp.JaxpResults;
import dev.xmlsetup.internal.node.DocumentHandle;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.node.StandardLoader;
import dev.xmlsetup.internal.output.Encoding;
import dev.xmlsetup.internal.output.Outline;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.style.Style;
import dev.xmlsetup.internal.style.StyleEntry;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.spi.SetupTable;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.Trace;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Renderer}: a style and options. Each render is a session. */
public final class StandardRenderer implements Renderer {
  private static final long serialVersionUID = 1;

  private final Style style;
  private final RenderOptions options;

  /** What is rendered: an input or a loaded document. */
  interface Source {
    /** Returns the output that no target took. */
    String renderIn(RenderSession session);
  }

  private StandardRenderer(Style style, RenderOptions options) {
    this.style = style;
    this.options = options;
  }

  public static StandardRenderer of(SetupTable<?> table, @Nullable Supplier<?> setups) {
    return new StandardRenderer(
        new Style(List.of(new StyleEntry(table, setups)), Map.of()), RenderOptions.STANDARD);
  }

  /**
   * A renderer for the lists of a {@link SetupList}, with the options of their first entry and the
   * parameters of all general ones.
   */
  public static Renderer stack(List<Renderer> general, Map<String, List<Renderer>> byDocument) {
    Renderer first =
        Stream.concat(general.stream(), byDocument.values().stream().flatMap(List::stream))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("the setup list is empty"));
    Map<String, List<Style>> named = new LinkedHashMap<>();
    byDocument.forEach((name, renderers) -> named.put(name, stylesOf(renderers)));
    RenderOptions options = ((StandardRenderer) first).options;
    for (Renderer entry : general) {
      options = options.withParams(((StandardRenderer) entry).params());
    }
    return new StandardRenderer(Style.stack(stylesOf(general), named), options);
  }

  Style style() {
    return style;
  }

  Map<Object, Object> params() {
    return options.params();
  }

  RenderOptions options() {
    return options;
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
  public Renderer withParam(String name, String value) {
    return new StandardRenderer(style, options.withParams(Map.of(name, value)));
  }

  @Override
  public <T> Renderer withParam(Key<T> key, T value) {
    return new StandardRenderer(style, options.withParams(Map.of(key, value)));
  }

  @Override
  public Renderer withWarningHandler(Consumer<? super Warning> handler) {
    return new StandardRenderer(style, options.withWarnings(requireNonNull(handler)));
  }

  @Override
  public Renderer withEncoding(Charset encoding) {
    return new StandardRenderer(style, options.withEncoding(Encoding.chosen(encoding)));
  }

  @Override
  public Renderer withIndent(int spaces) {
    if (spaces < 0) {
      throw new IllegalArgumentException("an indent cannot be negative: " + spaces);
    }
    if (spaces > 0 && format() != Format.XML) {
      throw new IllegalArgumentException(
          "only XML can be indented, as white space would show in the "
              + format()
              + " that these setups write");
    }
    return new StandardRenderer(style, options.withIndent(spaces));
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
    toStream(source(input), output);
  }

  @Override
  public void render(Input input, Writer output) {
    toWriter(source(input), output);
  }

  @Override
  public void render(Input input, Path output) {
    toFiles(source(input), new FolderFiles(output, unclaimed -> {}));
  }

  @Override
  public void render(Input input, Destination destination) {
    toFiles(source(input), ((FileSet.Maker) destination).sets().get());
  }

  @Override
  public void render(XmlDocument document, Destination destination) {
    toFiles(source(document), ((FileSet.Maker) destination).sets().get());
  }

  @Override
  public void render(Input input, javax.xml.transform.Result result) {
    if (!(result instanceof StreamResult stream)) {
      if (format() != Format.XML) {
        throw new IllegalArgumentException(
            "only XML can go to a DOM, SAX or StAX result, and these setups write " + format());
      }
      Outline parts =
          new Outline(JaxpResults.readerFor(result, "<the output for " + input.name() + ">"));
      session(options.withEncoding(null).withIndent(0), parts, null).render(input);
    } else if (stream.getWriter() != null) {
      render(input, stream.getWriter());
    } else if (stream.getOutputStream() != null) {
      render(input, stream.getOutputStream());
    } else {
      render(input, JaxpResults.fileOf(stream));
    }
  }

  @Override
  public String renderToString(XmlNode node) {
    return session(options, null, null).render((Node) node);
  }

  @Override
  public String renderToString(Input input) {
    return session(options, null, null).render(input);
  }

  @Override
  public void render(XmlDocument document, OutputStream output) {
    toStream(source(document), output);
  }

  @Override
  public void render(XmlDocument document, Writer output) {
    toWriter(source(document), output);
  }

  @Override
  public void render(XmlDocument document, Path output) {
    toFiles(source(document), new FolderFiles(output, unclaimed -> {}));
  }

  @Override
  public String renderToString(XmlDocument document) {
    return source(document).renderIn(session(options, null, null));
  }

  @Override
  public List<Explanation> explain(Input input, String lpath) {
    return explain(input, root -> root.all(lpath));
  }

  /** For the nodes that a function selects from the prepared document. */
  public List<Explanation> explain(Input input, Function<XmlNode, List<XmlNode>> selection) {
    return new RenderSession(style, options.withTrace(null).withWarnings(ignored -> {}), null, null)
        .explain(input, selection);
  }

  private static List<Style> stylesOf(List<Renderer> renderers) {
    return renderers.stream().map(renderer -> ((StandardRenderer) renderer).style).toList();
  }

  static Source source(Input input) {
    return session -> session.render(input);
  }

  private static Source source(XmlDocument document) {
    return session -> session.render(((DocumentHandle) document).view().document());
  }

  /** Renders into files without committing them, and returns the session that has ended. */
  RenderSession fill(Source source, FileSet<?> files) {
    RenderSession session = sessionOnto(files.create(files.mainName()), files);
    source.renderIn(session);
    return session;
  }

  private void toFiles(Source source, FileSet<?> files) {
    try (files) {
      files.commit(fill(source, files).consultedFiles().keySet());
    }
  }

  private void toStream(Source source, OutputStream output) {
    source.renderIn(sessionOnto(output, null));
    flush(output);
  }

  private void toWriter(Source source, Writer output) {
    RenderOptions told = options.withEncoding(Encoding.of(output, options.encoding()));
    source.renderIn(
        session(told, (bytes, n) -> output.write(new String(bytes, 0, n, UTF_8)), null));
    flush(output);
  }

  private static void flush(Flushable output) {
    try {
      output.flush();
    } catch (IOException e) {
      throw new XmlSetupException("the output cannot be written: " + Causes.describe(e), e);
    }
  }

  private RenderSession sessionOnto(OutputStream stream, @Nullable FileSet<?> files) {
    // Files in memory are strings.
    Encoding encoding =
        options.encoding() != null || files instanceof MemoryFiles
            ? options.encoding()
            : Encoding.DEFAULT;
    return session(
        options.withEncoding(encoding), SessionOutput.onto(stream, encoding, files), files);
  }

  private RenderSession session(
      RenderOptions given, Sink.@Nullable Target target, @Nullable FileSet<?> files) {
    return new RenderSession(style, given, target, files);
  }
}
