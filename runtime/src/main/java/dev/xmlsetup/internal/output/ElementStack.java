package dev.xmlsetup.internal.output;

import java.util.ArrayList;
import java.util.List;

/**
 * What is open in one output: elements, or TeX's environments and groups. Each setup has a floor,
 * below which it may end nothing.
 */
final class ElementStack<E> {
  private final List<E> open = new ArrayList<>();
  private int floor;

  int depth() {
    return open.size();
  }

  /** The element at a depth, where the outermost has 0. */
  E at(int depth) {
    return open.get(depth);
  }

  E innermost() {
    return open.get(open.size() - 1);
  }

  void push(E element) {
    open.add(element);
  }

  E pop() {
    requireOpen();
    return open.remove(open.size() - 1);
  }

  /** Fails unless the running setup has started something that is still open. */
  void requireOpen() {
    if (isAtFloor()) {
      throw new IllegalStateException("end() has no start in this setup");
    }
  }

  boolean isAtFloor() {
    return open.size() == floor;
  }

  /** Starts a setup, and returns what {@link #leaveSetup} takes. */
  int enterSetup() {
    int outer = floor;
    floor = open.size();
    return outer;
  }

  void leaveSetup(int outerFloor) {
    floor = outerFloor;
  }

  /** Ends, innermost first, all that the running setup has left open. {@code end} must pop one. */
  void unwind(Runnable end) {
    for (int left = open.size() - floor; left > 0; left--) {
      end.run();
    }
  }
}
