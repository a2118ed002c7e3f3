package dev.xmlsetup.trace;

import dev.xmlsetup.Location;
import dev.xmlsetup.XmlNode;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
