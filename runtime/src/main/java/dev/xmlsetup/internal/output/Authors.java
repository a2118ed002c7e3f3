package dev.xmlsetup.internal.output;

import dev.xmlsetup.trace.Explanation;
import java.util.ArrayList;
import java.util.List;

/** Which call of a setup wrote which bytes of one output, for a trace that asks. */
public final class Authors {
  private final List<Run> runs = new ArrayList<>();

  /** The bytes from a position to the next run's. */
  public record Run(long from, Explanation author) {}

  public List<Run> runs() {
    return runs;
  }

  /** Runs that were to start at or after this position are empty, or have been taken back. */
  void note(long from, Explanation author) {
    while (!runs.isEmpty() && runs.get(runs.size() - 1).from >= from) {
      runs.remove(runs.size() - 1);
    }
    runs.add(new Run(from, author));
  }

  /** Where each run starts. */
  long[] places() {
    return runs.stream().mapToLong(Run::from).toArray();
  }

  /** Gives each run a new start. */
  void moveTo(long[] places) {
    List<Run> old = List.copyOf(runs);
    runs.clear();
    for (int i = 0; i < places.length; i++) {
      note(places[i], old.get(i).author);
    }
  }

  /** Takes in the authors of a fragment that has been written between two positions. */
  void insert(Authors fragment, long from, long to) {
    if (!runs.isEmpty()) {
      Explanation writing = runs.get(runs.size() - 1).author;
      fragment.runs.forEach(run -> note(from + run.from, run.author));
      note(to, writing);
    }
  }
}
