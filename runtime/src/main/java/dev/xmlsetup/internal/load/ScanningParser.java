package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.xinclude.XInclude;
import dev.xmlsetup.internal.scan.Scanner;
import dev.xmlsetup.internal.scan.StoppingPoint;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.TreeBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads a file with the fast scanner for as long as that can, and the rest with Woodstox. */
final class ScanningParser implements Parser {
  private final Loading loading;
  private final TreeBuilder builder;
  private final XInclude xinclude;
  private final Origin origin;
  private final InputStream input;

  private final Scanner scanner;
  private final TreeGrowth growth;
  private final boolean isCharged;
  private @Nullable Parser woodstox;
  private boolean hasStarted;

  ScanningParser(
      Loading loading, LoadBuffers buffers, XInclude xinclude, Origin origin, InputStream input) {
    this.loading = loading;
    this.builder = buffers.builder();
    this.xinclude = xinclude;
    this.origin = origin;
    this.input = input;

    this.scanner = new Scanner(input, buffers.scanning(), builder, new ScanRules(loading, builder));
    this.growth = new TreeGrowth(loading.budget, builder);
    this.isCharged = loading.isIncluded() || loading.budget.isUnpacking();
  }

  @Override
  public Event next() {
    try {
      while (woodstox == null) {
        Event event = scan();
        if (!hasStarted) {
          noteEncoding();
        }
        if (event != null && !xinclude.isOpen()) {
          return xinclude.wasReplaced() ? Event.OTHER : event;
        }
      }
    } catch (IllegalStateException treeIsFull) {
      StoppingPoint place = scanner.stoppingPoint();
      throw new LoadException(
          new Location(origin.name(), place.line(), place.column()),
          String.valueOf(treeIsFull.getMessage()),
          treeIsFull);
    }
    return woodstox.next();
  }

  @Override
  public Event skimAndNext(int depth) {
    if (woodstox == null
        && builder.weight() + scanner.mostSkimmed() < Integer.MAX_VALUE / 2
        && (!isCharged || growth.fits(loading.isIncluded(), scanner.mostSkimmed()))) {
      scanner.skim(depth);
    }
    return next();
  }

  @Override
  public void resume() {
    if (woodstox != null) {
      woodstox.resume();
    } else {
      builder.from(origin);
      growth.skip();
    }
  }

  /** Whether the scanner has read everything so far. */
  boolean isScanning() {
    return woodstox == null;
  }

  @Override
  public void close() {
    scanner.close();

    try (input) {
      if (woodstox != null) {
        woodstox.close();
      }
    } catch (IOException e) {
      throw ParseErrors.unreadable(origin, e);
    }
  }

  /** The scanner also takes some other encodings, for as long as it meets only ASCII. */
  private void noteEncoding() {
    hasStarted = true;
    String declaration = scanner.declaration();
    if (woodstox == null
        && !declaration.isEmpty()
        && !declaration.contains("UTF-8")
        && !(loading.source.content() instanceof Content.OfString)) {
      byte[] head = declaration.getBytes(UTF_8);
      builder
          .soFar()
          .noteEncoding(
              Encodings.choose(head, head.length, loading.source.encoding()).charset(), false);
    }
  }

  /** Appends one token. Returns null if there is nothing to tell. */
  private @Nullable Event scan() {
    if (isCharged && growth.fits(loading.isIncluded(), 0)) {
      growth.charge(loading.isIncluded());
    } else if (isCharged && scanner.canStop()) {
      return handOver();
    }
    int size = builder.size();
    return switch (scanner.next()) {
      case START -> Event.START;
      case WATCHED_START -> {
        xinclude.start();
        yield Event.START;
      }
      case END -> {
        if (xinclude.end()) {
          resume();
        }
        yield Event.END;
      }
      case OTHER -> builder.depth() > 0 || builder.size() > size ? Event.OTHER : null;
      case END_OF_INPUT -> Event.END_OF_FILE;
      case UNFAMILIAR -> handOver();
    };
  }

  private @Nullable Event handOver() {
    StoppingPoint stop = scanner.stoppingPoint();
    Handover handover = stop.started() ? new Handover(stop, builder) : null;
    try {
      Reader characters =
          handover == null
              ? loading.source.decode(stop.bytes())
              : handover.characters(
                  loading.source.content() instanceof Content.OfString
                      ? UTF_8
                      : loading.source.encoding());
      woodstox =
          new WoodstoxParser(
              loading, builder, xinclude, loading.characters(characters, origin), growth, handover);
      return null;
    } catch (IOException | Refusal e) {
      throw ParseErrors.unreadable(origin, e);
    }
  }
}
