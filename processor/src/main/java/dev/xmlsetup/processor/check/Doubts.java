package dev.xmlsetup.processor.check;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.internal.syntax.At;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeMap;

/**
 * The places where one lpath could be taken for an XPath, and the changes to its text that leave no
 * doubt.
 */
final class Doubts {
  private final String lpath;
  private final TreeMap<Integer, Set<String>> reasons = new TreeMap<>();
  private final Set<Change> changes = new LinkedHashSet<>();

  private record Change(int from, int to, String text) {}

  Doubts(String lpath) {
    this.lpath = lpath;
  }

  /** {@code reason} is a sentence that says what the lpath means there. */
  Doubts add(int offset, String reason) {
    reasons.computeIfAbsent(offset, absent -> new LinkedHashSet<>()).add(reason);
    return this;
  }

  Doubts replace(int from, int to, String text) {
    changes.add(new Change(from, to, text));
    return this;
  }

  Doubts insert(int offset, String text) {
    return replace(offset, offset, text);
  }

  boolean isEmpty() {
    return reasons.isEmpty();
  }

  At first() {
    return new At(reasons.firstKey());
  }

  String reasons() {
    return reasons.values().stream().flatMap(Set::stream).distinct().collect(joining(" "));
  }

  /** The lpath with all the changes. It selects what it did before. */
  String spelling() {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (Change change :
        changes.stream()
            .sorted(Comparator.comparingInt(Change::from).thenComparingInt(Change::to))
            .toList()) {
      text.append(lpath, done, change.from).append(change.text);
      done = change.to;
    }
    return text.append(lpath, done, lpath.length()).toString();
  }
}
