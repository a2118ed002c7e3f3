package dev.xmlsetup.internal.style;

import dev.xmlsetup.spi.SetupTable;

/**
 * Packs a setup's class and its place in that class into one number, so that the higher number is
 * the setup that wins. Finding a setup then allocates nothing.
 */
public final class SetupId {
  /** Lower than every setup. */
  public static final int NOTHING = SetupTable.NO_SETUP;

  /** Higher than every setup. */
  public static final int TOP = Integer.MAX_VALUE;

  /** Higher than every method of a class. */
  public static final int ALL_METHODS = (1 << 20) - 1;

  private SetupId() {}

  public static int of(int layer, int method) {
    return layer << 20 | method;
  }

  /** The place of the setup's class in its {@link CompiledStyle}. */
  public static int layer(int setup) {
    return setup >> 20;
  }

  public static int method(int setup) {
    return setup & ALL_METHODS;
  }
}
