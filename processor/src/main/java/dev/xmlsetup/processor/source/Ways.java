package dev.xmlsetup.processor.source;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The ways on which a place in a method is reached, one for each depth of open elements. With none,
 * it is not reached.
 */
record Ways(List<OpenElements> all) {
  static final Ways NONE = new Ways(List.of());
  static final Ways UNKNOWN = Ways.of(OpenElements.UNKNOWN);

  static Ways of(OpenElements only) {
    return new Ways(List.of(only));
  }

  /** The ways after two branches have met. If one has lost track, so have all. */
  Ways or(Ways other) {
    return losesTrackWith(other) ? UNKNOWN : merged(other);
  }

  boolean losesTrackWith(Ways other) {
    List<OpenElements> both = merged(other).all;
    return both.size() > 1 && both.stream().anyMatch(way -> !way.mustEnd());
  }

  private Ways merged(Ways other) {
    Map<Integer, OpenElements> byDepth = new TreeMap<>();
    Stream.concat(all.stream(), other.all.stream())
        .forEach(way -> byDepth.merge(way.depth(), way, OpenElements::or));
    return new Ways(List.copyOf(byDepth.values()));
  }

  Ways map(UnaryOperator<OpenElements> step) {
    return all.stream().map(step).map(Ways::of).reduce(NONE, Ways::or);
  }

  /** Whether an earlier decision has settled what is open, which a later one may repeat. */
  boolean isSplit() {
    return all.size() > 1 || all.stream().anyMatch(way -> way.mustEnd() && !way.isWhole());
  }
}
