package dev.xmlsetup.cli.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.xmlsetup.Input;
import dev.xmlsetup.Location;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.internal.node.XPathToNode;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.SetupInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a site rendered as its style and documents are on the disk. Each document that a browser
 * looks at has its own render.
 */
public final class Workbench implements AutoCloseable {
  private static final int MOST_SHOWN_XML = 1500;
  private static final int MOST_NOTES = 200;
  private static final int MOST_KEPT_RENDERS = 8;

  /** How many documents are rendered in search of a further file that a link leads to. */
  private static final int MOST_SEARCHED = 20;

  // How long a request waits before it says that the work goes on.
  private static final Duration FOR_COMPILING = Duration.ofSeconds(20);
  private static final Duration FOR_RENDERING = Duration.ofSeconds(2);

  private final StyleSource source;
  private final Site site;
  private final Function<Path, Input> reading;

  /** By the documents' names. The one that was last asked for is last. */
  private final Map<String, RenderTask> renders = new LinkedHashMap<>();

  private StyleVersion style;

  /** The files that pages have asked for, such as their stylesheets. */
  private Stamps assets = new Stamps();

  private int assetChanges;

  /**
   * What the page asks for again and again.
   *
   * @param version changes with all the rest
   * @param files the paths of the document's outputs in the site
   * @param working what to say while the render has not ended, or else ""
   */
  record State(
      String version,
      String document,
      List<String> documents,
      List<String> files,
      RenderTask.@Nullable Problem problem,
      String working,
      String messages,
      List<Rendering.Note> warnings,
      List<Rendering.Note> unused,
      int unusedCount) {}

  record Setup(String name, String lpaths, Excerpt source) {}

  /** {@code setups} has the one that wrote first, and then those that lost to it. */
  record Call(List<Setup> setups, String path, String place, String xml) {}

  @SuppressWarnings("ArrayRecordComponent") // it is only sent, never compared
  record Page(byte[] bytes, String type) {}

  public Workbench(StyleSource source, Site site, Function<Path, Input> reading) {
    this.source = source;
    this.site = site;
    this.reading = reading;
    this.style = new StyleVersion(source, "");
  }

  @Override
  public synchronized void close() {
    renders.values().forEach(RenderTask::abandon);
  }

  /** Renders again if anything has changed. A document that is not there means the first. */
  State state(String wanted) throws IOException, InterruptedException {
    SortedMap<String, Job> documents = site.documents();
    if (documents.isEmpty()) {
      return new State(
          "none",
          "",
          List.of(),
          List.of(),
          new RenderTask.Problem("There is no XML file in " + site + ".", List.of()),
          "",
          "",
          List.of(),
          List.of(),
          0);
    }
    String name = documents.containsKey(wanted) ? wanted : documents.firstKey();
    RenderTask render = awaited(requireNonNull(documents.get(name)));
    boolean isWorking = render.isWorking();
    Location place = isWorking ? render.place() : null;
    Rendering rendering =
        requireNonNullElseGet(render.rendering(), () -> new Rendering(Format.HTML));
    return new State(
        Integer.toHexString(Objects.hash(render, isWorking, documents.keySet(), assetChanges())),
        name,
        List.copyOf(documents.keySet()),
        rendering.files.keySet().stream().map(Site.folderOf(render.document)::concat).toList(),
        render.problem(),
        !isWorking ? "" : place == null ? "Working" : "Working, at " + Rendering.shown(place),
        render.style.messages(),
        rendering.warnings,
        rendering.unusedText.stream().limit(MOST_NOTES).toList(),
        rendering.unusedText.size());
  }

  /** What the rendered site would have at a path: an output, or a file such as a picture. */
  @Nullable Page page(String path) throws IOException, InterruptedException {
    RenderTask owner = ownerOf(path);
    Rendering rendering = owner == null ? null : owner.rendering();
    if (owner != null && rendering != null) {
      return output(rendering, path.substring(Site.folderOf(owner.document).length()));
    }
    Path file = asset(path);
    return file == null ? null : new Page(Files.readAllBytes(file), typeOf(file));
  }

  /** The name of the document that a page of the site is rendered from, or null. */
  @Nullable String documentOf(String path) throws IOException, InterruptedException {
    RenderTask owner = ownerOf(path);
    return owner != null
        ? owner.document.input().toString()
        : site.documents().values().stream()
            .filter(document -> isMainOutput(path, document))
            .map(document -> document.input().toString())
            .findFirst()
            .orElse(null);
  }

  /** Without a document, it is the one that was last asked for. */
  synchronized @Nullable Call call(int number, @Nullable String document) throws IOException {
    RenderTask render =
        document != null
            ? renders.get(document)
            : renders.values().stream().reduce((earlier, later) -> later).orElse(null);
    Rendering rendering = render == null ? null : render.rendering();
    if (rendering == null || number < 0 || number >= rendering.calls.size()) {
      return null;
    }
    Explanation call = rendering.calls.get(number);
    List<Setup> setups = new ArrayList<>();
    for (SetupInfo setup : call.setups()) {
      setups.add(
          new Setup(
              setup.shortName(),
              setup.selectedBy(),
              style.excerpt(setup.source(), 0, setups.isEmpty() ? 5 : 0)));
    }
    String xml = call.node().toXml();
    return new Call(
        setups,
        XPathToNode.of(call.node()),
        Rendering.shown(call.node().location()),
        xml.length() > MOST_SHOWN_XML ? xml.substring(0, MOST_SHOWN_XML) + "…" : xml);
  }

  private static Page output(Rendering rendering, String file) throws IOException {
    String output = requireNonNull(rendering.files.get(file));
    if (file.matches(".*\\.(css|svg)")) {
      return new Page(output.getBytes(UTF_8), typeOf(Path.of(file)));
    }
    NavigableMap<Long, Integer> authors = rendering.authorsOf(file);
    return new Page(
        rendering.format == Format.HTML
            ? MarkedPage.ofHtml(output, authors)
            : MarkedPage.ofSource(output, authors),
        "text/html; charset=utf-8");
  }

  private static String typeOf(Path file) throws IOException {
    return requireNonNullElse(Files.probeContentType(file), "application/octet-stream");
  }

  /**
   * The render that has written a path. Only for a page are documents rendered that no browser has
   * asked for.
   */
  private @Nullable RenderTask ownerOf(String path) throws IOException, InterruptedException {
    List<Job> documents =
        site.documents().values().stream()
            .filter(document -> path.startsWith(Site.folderOf(document)))
            .toList();
    Stream<Job> others =
        path.endsWith(".html") && asset(path) == null
            ? documents.stream().limit(MOST_SEARCHED)
            : Stream.empty();
    for (Job document :
        Stream.of(
                documents.stream().filter(one -> isMainOutput(path, one)),
                documents.stream().filter(one -> hasWritten(kept(one), path)),
                others)
            .flatMap(some -> some)
            .distinct()
            .toList()) {
      RenderTask render = awaited(document);
      if (hasWritten(render, path)) {
        return render;
      }
      if (isMainOutput(path, document) && render.rendering() == null) {
        return null;
      }
    }
    return null;
  }

  private static boolean isMainOutput(String path, Job document) {
    return path.replaceFirst("\\.(html|xml|tex|txt)$", "/")
        .equals(Site.inUrl(document.output()) + "/");
  }

  private static boolean hasWritten(@Nullable RenderTask render, String path) {
    Rendering rendering = render == null ? null : render.rendering();
    return render != null
        && rendering != null
        && rendering.files.containsKey(path.substring(Site.folderOf(render.document).length()));
  }

  /** Each place that is tried is watched, so that a file which appears there shows too. */
  private synchronized @Nullable Path asset(String path) {
    for (Path place : site.placesOf(path)) {
      assets.add(place);
      if (site.holds(place)) {
        return place;
      }
    }
    for (Job asset : source.assets()) {
      if (Site.inUrl(asset.output()).equals(path) && !Files.isSymbolicLink(asset.input())) {
        assets.add(asset.input());
        return asset.input();
      }
    }
    return null;
  }

  private synchronized int assetChanges() {
    if (assets.haveChanged()) {
      assets = assets.renewed();
      assetChanges++;
    }
    return assetChanges;
  }

  private synchronized @Nullable RenderTask kept(Job document) {
    return renders.get(document.input().toString());
  }

  private RenderTask awaited(Job document) throws IOException, InterruptedException {
    RenderTask render = current(document);
    long start = System.nanoTime();
    while (render.isWorking()
        && render.style.isLoading()
        && System.nanoTime() - start < FOR_COMPILING.toNanos()) {
      render.await(Duration.ofMillis(50));
    }
    render.await(FOR_RENDERING);
    return render;
  }

  private synchronized RenderTask current(Job document) throws IOException {
    String stamp = StyleVersion.stampOf(source);
    style = stamp.equals(style.stamp) ? style : new StyleVersion(source, stamp);
    RenderTask before = renders.remove(document.input().toString());
    RenderTask render = before;
    if (render == null || render.isOutOfDate(style)) {
      if (before != null) {
        before.abandon();
      }
      render = new RenderTask(document, style, site, reading, before);
      render.start();
    }
    renders.put(document.input().toString(), render);
    if (renders.size() > MOST_KEPT_RENDERS) {
      requireNonNull(renders.remove(renders.keySet().iterator().next())).abandon();
    }
    return render;
  }
}
