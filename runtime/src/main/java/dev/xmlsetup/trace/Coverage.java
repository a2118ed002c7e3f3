package dev.xmlsetup.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Location;
import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.util.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A trace that sums up any number of renders, from any threads: which setups ran and for how long,
 * and what they left out.
 */
public final class Coverage implements Trace {
  private static final int SAMPLE_LENGTH = 80;

  /**
   * The work of one setup.
   *
   * @param setup the setup
   * @param calls how often it ran
   * @param time how long it ran, without the setups that it called
   */
  public record Calls(SetupInfo setup, long calls, Duration time) {}

  /**
   * Something that the setups left out.
   *
   * @param element the element's name; for text, its parent's and grandparent's, as in {@code a/b}
   * @param count how many elements, or how many characters of text
   * @param example where one stands
   * @param sample the start of that text, or ""
   */
  public record Gap(String element, long count, Location example, String sample) {}

  private final Map<SetupInfo, Calls> calls = new LinkedHashMap<>();
  private final Map<String, Gap> unmatched = new TreeMap<>();
  private final Map<String, Gap> unusedText = new TreeMap<>();
  private long documents;
  private final Map<String, Warning> warnings = new LinkedHashMap<>();

  /** Starts with nothing counted. */
  public Coverage() {}

  @Override
  public Listener start(String document) {
    return new OneRender();
  }

  /** How many renders have ended. */
  public synchronized long documents() {
    return documents;
  }

  /** Every setup, the slowest first. */
  public synchronized List<Calls> setups() {
    return calls.values().stream().sorted(Comparator.comparing(Calls::time).reversed()).toList();
  }

  /** The setups that never ran. */
  public synchronized List<SetupInfo> neverFired() {
    return calls.values().stream().filter(entry -> entry.calls == 0).map(Calls::setup).toList();
  }

  /** The elements that were flushed without a setup, the most frequent first. */
  public synchronized List<Gap> unmatchedElements() {
    return largestFirst(unmatched);
  }

  /** The text that was neither written nor read by a setup, the most first. */
  public synchronized List<Gap> unusedText() {
    return largestFirst(unusedText);
  }

  /** The first warning of each kind. */
  public synchronized List<Warning> warnings() {
    return List.copyOf(warnings.values());
  }

  /**
   * All of it as one HTML page that needs no other file, with the name of the style in its title.
   */
  public synchronized String toHtml(String style) {
    return new CoveragePage(this).html(style);
  }

  /**
   * Writes {@link #toHtml} to a file, whole or not at all.
   *
   * @throws XmlSetupException unless the page {@linkplain #mayReplace may replace} the file
   */
  public void writePage(Path file, String style) {
    if (!mayReplace(file)) {
      throw new XmlSetupException(
          file + " is not written, as it is something other than an earlier report", null);
    }
    AtomicFile.write(file, out -> out.write(toHtml(style).getBytes(UTF_8)));
  }

  /**
   * Whether a file is absent, empty or an earlier page, so that nothing is lost by writing a page
   * there.
   */
  public static boolean mayReplace(Path file) {
    byte[] opening = CoveragePage.OPENING.getBytes(UTF_8);
    if (!Files.isRegularFile(file)) {
      return !Files.exists(file);
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      byte[] start = bytes.readNBytes(opening.length);
      return start.length == 0 || Arrays.equals(start, opening);
    } catch (IOException e) {
      return false;
    }
  }

  /** A summary in lines of text: the warnings, and all that was left out. */
  @Override
  public synchronized String toString() {
    StringBuilder text =
        new StringBuilder(
            "Coverage of " + documents + (documents == 1 ? " document" : " documents"));
    list(text, "Warnings", warnings(), warning -> warning.location() + ": " + warning.message());
    list(
        text,
        "Text that reached no output",
        unusedText(),
        gap ->
            gap.element
                + ", "
                + gap.count
                + " characters, as at "
                + gap.example
                + ": "
                + gap.sample);
    list(
        text,
        "Elements that met no setup",
        unmatchedElements(),
        gap ->
            gap.element
                + ", "
                + gap.count
                + (gap.count == 1 ? " time" : " times")
                + ", as at "
                + gap.example);
    list(
        text,
        "Setups that never fired",
        neverFired(),
        setup -> setup.shortName() + "  " + setup.selectedBy());
    return text.toString();
  }

  private static <T> void list(
      StringBuilder text, String heading, List<T> items, Function<T, String> line) {
    text.append('\n').append(heading).append(items.isEmpty() ? ": none" : ":");
    items.forEach(item -> text.append("\n  ").append(line.apply(item)));
  }

  private static List<Gap> largestFirst(Map<String, Gap> gaps) {
    return gaps.values().stream().sorted(Comparator.comparingLong(Gap::count).reversed()).toList();
  }

  private static void add(Map<String, Gap> gaps, Gap gap) {
    gaps.merge(
        gap.element,
        gap,
        (first, more) ->
            new Gap(first.element, first.count + more.count, first.example, first.sample));
  }

  private synchronized void merge(OneRender render) {
    documents++;
    render.warned.forEach(warning -> warnings.putIfAbsent(warning.message(), warning));
    render.counters.forEach(
        (setup, counter) -> {
          Calls before = calls.getOrDefault(setup, new Calls(setup, 0, Duration.ZERO));
          calls.put(
              setup,
              new Calls(setup, before.calls + counter.calls, before.time.plusNanos(counter.nanos)));
        });
    render.elements.values().forEach(gap -> add(unmatched, gap));
    render.text.values().forEach(gap -> add(unusedText, gap));
  }

  private static final class Counter {
    long calls;
    long nanos;
  }

  /** Counts without locks, and hands over at the end. */
  private final class OneRender implements Listener {
    private final Map<SetupInfo, Counter> counters = new LinkedHashMap<>();
    private final IdentityHashMap<SetupInfo, Counter> byIdentity = new IdentityHashMap<>();
    private final Map<String, Gap> elements = new HashMap<>();
    private final Map<String, Gap> text = new HashMap<>();
    private final Deque<Counter> running = new ArrayDeque<>();
    private long since;
    private final List<Warning> warned = new ArrayList<>();

    @Override
    public void declared(SetupInfo setup) {
      counter(setup);
    }

    @Override
    public void entered(SetupInfo setup, XmlNode node) {
      lap();
      running.push(counter(setup));
      running.getFirst().calls++;
    }

    @Override
    public void left(SetupInfo setup, XmlNode node) {
      lap();
      running.poll();
    }

    @Override
    public void unmatched(XmlNode element) {
      add(elements, new Gap(element.name(), 1, element.location(), ""));
    }

    @Override
    public void unused(XmlNode node, String content) {
      XmlNode parent = node.parent().orElseThrow();
      String above = parent.parent().map(XmlNode::name).orElse("");
      String words = content.strip().replaceAll("\\s+", " ");
      int length = words.codePointCount(0, words.length());
      String sample =
          words.substring(0, words.offsetByCodePoints(0, Math.min(length, SAMPLE_LENGTH)));
      add(
          text,
          new Gap(
              above.isEmpty() ? parent.name() : above + "/" + parent.name(),
              length,
              node.location(),
              sample));
    }

    @Override
    public void warned(Warning warning) {
      warned.add(warning);
    }

    @Override
    public void finished() {
      merge(this);
    }

    private Counter counter(SetupInfo setup) {
      return byIdentity.computeIfAbsent(
          setup, key -> counters.computeIfAbsent(key, same -> new Counter()));
    }

    private void lap() {
      long now = System.nanoTime();
      if (!running.isEmpty()) {
        running.getFirst().nanos += now - since;
      }
      since = now;
    }
  }
}
