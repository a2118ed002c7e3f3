package dev.xmlsetup.cli.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Destination;
import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Jobs;
import dev.xmlsetup.internal.node.XPathToNode;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.SetupInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Keeps a style and its documents rendered as they are on the disk. Requests take turns. */
public final class Workbench {
  private static final int MOST_SHOWN_XML = 1500;
  private static final int MOST_NOTES = 200;
  private static final int MOST_DOCUMENTS = 2000;

  private final Style style;
  private final List<Path> inputs;
  private final Folders folders;
  private final Function<Path, Input> reading;

  private String styleStamp = "";
  private @Nullable Renderer renderer;
  private String compilerMessages = "";
  private @Nullable Shown shown;

  /** Where the setups come from. */
  public interface Style {
    /** The compiler's warnings go to {@code messages}. */
    Renderer load(Consumer<String> messages) throws IOException;

    /** Its sources and resources. */
    List<Path> files() throws IOException;

    /** Changes with whatever else it is made of. */
    String state() throws IOException;
  }

  /** After a failure, {@code rendering} is the last one that went well, if there was one. */
  private record Shown(
      Path document,
      Set<Path> watched,
      String stamp,
      @Nullable Rendering rendering,
      Format format,
      @Nullable Problem problem) {}

  record Problem(String message, List<Excerpt> excerpts) {}

  /** What the page asks for again and again. {@code version} changes with all the rest. */
  record State(
      String version,
      String document,
      List<String> documents,
      List<String> files,
      @Nullable Problem problem,
      String messages,
      List<Rendering.Note> warnings,
      List<Rendering.Note> unused,
      int unusedCount) {}

  record Setup(String name, String lpaths, Excerpt source) {}

  /** {@code setups} has the one that wrote first, and then those that lost to it. */
  record Call(List<Setup> setups, String path, String place, String xml) {}

  @SuppressWarnings("ArrayRecordComponent") // it is only sent, never compared
  record Page(byte[] bytes, String type) {}

  /** {@code allowed} are further folders whose files may be shown. */
  public Workbench(
      Style style, List<Path> inputs, List<Path> allowed, Function<Path, Input> reading)
      throws IOException {
    this.style = style;
    this.inputs = inputs;
    this.folders = new Folders(Stream.concat(inputs.stream(), allowed.stream()).toList());
    this.reading = reading;
  }

  /** Renders again if anything has changed. A document that is not there means the first. */
  synchronized State state(String document) throws IOException {
    List<String> documents = documents();
    String name = documents.contains(document) || documents.isEmpty() ? document : documents.get(0);
    if (documents.isEmpty()) {
      return new State(
          "none",
          "",
          documents,
          List.of(),
          new Problem("There is no XML file in " + inputs + ".", List.of()),
          "",
          List.of(),
          List.of(),
          0);
    }
    Shown now = refresh(Path.of(name));
    Rendering rendering = now.rendering != null ? now.rendering : new Rendering();
    return new State(
        Integer.toHexString(Objects.hash(name, now.stamp, documents)),
        name,
        documents,
        List.copyOf(rendering.files.keySet()),
        now.problem,
        compilerMessages,
        rendering.warnings,
        rendering.unusedText.stream().limit(MOST_NOTES).toList(),
        rendering.unusedText.size());
  }

  /**
   * A file of the shown document's output, or one that lies beside the document, such as a picture.
   */
  synchronized @Nullable Page page(String path) throws IOException {
    if (shown == null || shown.rendering == null) {
      return null;
    }
    String output = shown.rendering.files.get(path);
    if (output != null) {
      NavigableMap<Long, Integer> authors = shown.rendering.authorsOf(path);
      return path.endsWith(".css")
          ? new Page(output.getBytes(UTF_8), "text/css")
          : new Page(
              shown.format == Format.HTML
                  ? MarkedPage.ofHtml(output, authors)
                  : MarkedPage.ofSource(output, authors),
              "text/html; charset=utf-8");
    }
    Path file = shown.document.resolveSibling(path);
    return folders.holds(file)
        ? new Page(
            Files.readAllBytes(file),
            requireNonNullElse(Files.probeContentType(file), "application/octet-stream"))
        : null;
  }

  synchronized @Nullable Call call(int number) throws IOException {
    if (shown == null
        || shown.rendering == null
        || number < 0
        || number >= shown.rendering.calls.size()) {
      return null;
    }
    Explanation call = shown.rendering.calls.get(number);
    List<Setup> setups = new ArrayList<>();
    for (SetupInfo setup : call.setups()) {
      setups.add(
          new Setup(
              setup.shortName(),
              setup.selectedBy(),
              inStyle(setup.source().file(), setup.source().line(), 0, setups.isEmpty() ? 5 : 0)));
    }
    String xml = call.node().toXml();
    return new Call(
        setups,
        XPathToNode.of(call.node()),
        Rendering.shown(call.node().location()),
        xml.length() > MOST_SHOWN_XML ? xml.substring(0, MOST_SHOWN_XML) + "…" : xml);
  }

  private List<String> documents() {
    return StreamSupport.stream(Jobs.of(inputs, Path.of(""), "").spliterator(), false)
        .limit(MOST_DOCUMENTS)
        .map(Job::input)
        .filter(file -> inputs.contains(file) || folders.holds(file))
        .map(Path::toString)
        .sorted()
        .toList();
  }

  private Shown refresh(Path document) throws IOException {
    String stamp = stamps(style.files()) + style.state();
    Shown before = shown != null && shown.document.equals(document) ? shown : null;
    if (before != null && before.stamp.equals(stamp + stamps(before.watched))) {
      return before;
    }
    Set<Path> watched =
        new TreeSet<>(
            before != null
                ? before.watched
                : Set.of(document, requireNonNull(document.toAbsolutePath().getParent())));
    // Taken first, so that a save during the render is not missed.
    String filesBefore = stamps(watched);
    int known = watched.size();
    Rendering rendering = new Rendering();
    Problem problem = null;
    try {
      render(document, stamp, rendering);
    } catch (IOException
        | RuntimeException
        | LinkageError
        | AssertionError
        | VirtualMachineError e) {
      problem =
          new Problem(
              renderer == null || e instanceof XmlSetupException
                  ? String.valueOf(e.getMessage())
                  : e.toString(),
              excerpts(e, watched));
    }
    watched.addAll(rendering.consulted);
    shown =
        new Shown(
            document,
            watched,
            stamp + (watched.size() == known ? filesBefore : stamps(watched)),
            problem == null ? rendering : before != null ? before.rendering : null,
            problem == null
                ? requireNonNull(renderer).format()
                : before != null ? before.format : Format.HTML,
            problem);
    return shown;
  }

  private void render(Path document, String stamp, Rendering rendering) throws IOException {
    if (renderer == null || !stamp.equals(styleStamp)) {
      renderer = null;
      compilerMessages = "";
      renderer = style.load(messages -> compilerMessages = messages);
      styleStamp = stamp;
    }
    // Loaded apart, so that its nodes can still be asked after the render.
    XmlDocument loaded = renderer.loader().load(reading.apply(document));
    String main =
        String.valueOf(
            Jobs.of(List.of(document), Path.of(""), renderer.format())
                .iterator()
                .next()
                .output()
                .getFileName());
    renderer
        .withTrace(name -> rendering)
        .withWarningHandler(warning -> {})
        .render(loaded, Destination.memory(rendering.files, main));
  }

  /**
   * The lines of the style and of the document at which a failure stands. That file is watched from
   * now on.
   */
  private List<Excerpt> excerpts(Throwable failure, Set<Path> watched) throws IOException {
    List<Excerpt> excerpts = new ArrayList<>();
    for (StackTraceElement frame :
        requireNonNullElse(failure.getCause(), failure).getStackTrace()) {
      Excerpt code =
          excerpts.isEmpty() && frame.getClassLoaderName() == null && frame.getModuleName() == null
              ? inStyle(String.valueOf(frame.getFileName()), frame.getLineNumber(), 2, 2)
              : null;
      if (code != null && !code.lines().isEmpty()) {
        excerpts.add(code);
      }
    }
    Location place =
        failure instanceof RenderException render
            ? render.location()
            : failure instanceof LoadException load ? load.location() : null;
    if (place != null && folders.holds(Path.of(place.file()))) {
      watched.add(Path.of(place.file()));
      excerpts.add(Excerpt.of(Path.of(place.file()), place.line(), place.column(), 2, 2));
    }
    return excerpts;
  }

  private Excerpt inStyle(String fileName, int line, int before, int after) throws IOException {
    return style.files().stream()
        .filter(file -> String.valueOf(file.getFileName()).equals(fileName))
        .findFirst()
        .map(file -> Excerpt.of(file, line, 0, before, after))
        .orElse(Excerpt.of(fileName, line));
  }

  private static String stamps(Collection<Path> files) {
    return files.stream()
        .map(file -> file + " " + file.toFile().length() + " " + file.toFile().lastModified())
        .collect(Collectors.joining("\n"));
  }
}
