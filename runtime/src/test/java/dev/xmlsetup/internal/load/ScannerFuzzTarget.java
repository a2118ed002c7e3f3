package dev.xmlsetup.internal.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What Jazzer calls under the profile {@code fuzz}: the scanner must agree with Woodstox on any
 * bytes, by any route.
 */
public final class ScannerFuzzTarget {
  private static final int SEEDS = 300;
  private static final List<Route> ROUTES = List.of(Route.values());

  private ScannerFuzzTarget() {}

  /** Seeds the corpus, which is the working folder. */
  public static void fuzzerInitialize() throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Files.write(Path.of("seed-" + seed), new RandomDocuments(seed).wellFormed(0));
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    BothParsers.compare(bytes, 0);
    BothParsers.compare(bytes, ROUTES.get(bytes.length % ROUTES.size()));
  }
}
