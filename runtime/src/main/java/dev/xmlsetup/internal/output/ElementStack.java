package dev.xmlsetup.internal.output;

import java.util.Arrays;

/**
 * What is open in one output: elements, or TeX's environments and groups. Each setup has a floor,
 * below which it may end nothing.
 */
final class ElementStack<E> {
  // A bare array, as every setup and every tag comes here.
  private Object[] open = new Object[16];
  private int depth;
  private int floor;

  int depth() {
    return depth;
  }

  /** The element at a depth, where the outermost has 0. */
  @SuppressWarnings("unchecked") // only push() fills the array
  E at(int level) {
    return (E) open[level];
  }

  E innermost() {
    return at(depth - 1);
  }

  void push(E element) {
    if (depth == open.length) {
      open = Arrays.copyOf(open, 2 * depth);
    }
    open[depth++] = element;
  }

  E pop() {
    requireOpen();
    return at(--depth);
  }

  /** Fails unless the running setup has started something that is still open. */
  void requireOpen() {
    if (isAtFloor()) {
      throw new IllegalStateException("end() has no start in this setup");
    }
  }

  boolean isAtFloor() {
    return depth == floor;
  }

  /** Starts a setup, and returns what {@link #leaveSetup} takes. */
  int enterSetup() {
    int outer = floor;
    floor = depth;
    return outer;
  }

  void leaveSetup(int outerFloor) {
    floor = outerFloor;
  }

  /** Ends, innermost first, all that the running setup has left open. {@code end} must pop one. */
  void unwind(Runnable end) {
    for (int left = depth - floor; left > 0; left--) {
      end.run();
    }
  }
}
