package dev.xmlsetup.processor.source;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The branches of a method that reach a place in it, one for each depth of open elements. With
 * none, it is not reached.
 */
record Branches(List<OpenElements> all) {
  static final Branches NONE = new Branches(List.of());
  static final Branches UNKNOWN = Branches.of(OpenElements.UNKNOWN);

  static Branches of(OpenElements only) {
    return new Branches(List.of(only));
  }

  /**
   * Merges two sets of branches. If the state of one is unknown, that of the result is unknown too.
   */
  Branches or(Branches other) {
    return losesTrackWith(other) ? UNKNOWN : merged(other);
  }

  boolean losesTrackWith(Branches other) {
    List<OpenElements> both = merged(other).all;
    return both.size() > 1 && both.stream().anyMatch(branch -> !branch.mustEnd());
  }

  private Branches merged(Branches other) {
    Map<Integer, OpenElements> byDepth = new TreeMap<>();
    Stream.concat(all.stream(), other.all.stream())
        .forEach(branch -> byDepth.merge(branch.depth(), branch, OpenElements::or));
    return new Branches(List.copyOf(byDepth.values()));
  }

  Branches map(UnaryOperator<OpenElements> step) {
    return all.stream().map(step).map(Branches::of).reduce(NONE, Branches::or);
  }

  /** Whether an earlier decision has settled what is open, which a later one may repeat. */
  boolean isSplit() {
    return all.size() > 1 || all.stream().anyMatch(branch -> branch.mustEnd() && !branch.isWhole());
  }
}
