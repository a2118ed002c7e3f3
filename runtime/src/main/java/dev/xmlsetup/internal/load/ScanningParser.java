package dev.xmlsetup.internal.load;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.xinclude.XInclude;
import dev.xmlsetup.internal.scan.Scanner;
import dev.xmlsetup.internal.scan.StoppingPoint;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.TreeBuilder;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads a file with the fast scanner for as long as that can, and the rest with Woodstox. */
final class ScanningParser implements Parser {
  private final Loading loading;
  private final TreeBuilder builder;
  private final XInclude xinclude;
  private final Origin origin;
  private final EncodedBytes input;

  private final Scanner scanner;
  private final TreeGrowth growth;
  private final boolean isCharged;
  private @Nullable WoodstoxParser woodstox;

  /** Null unless Woodstox has read the DTD, and waits to be needed again. */
  private @Nullable Waiting waiting;

  private record Waiting(WoodstoxParser parser, Handover handover) {}

  ScanningParser(
      Loading loading, LoadBuffers buffers, XInclude xinclude, Origin origin, EncodedBytes input) {
    this.loading = loading;
    this.builder = buffers.builder();
    this.xinclude = xinclude;
    this.origin = origin;
    this.input = input;

    this.scanner =
        new Scanner(
            input.stream(), buffers.scanning(), builder, new ScanRules(loading, builder, this));
    this.growth = new TreeGrowth(loading.budget, builder);
    this.isCharged = loading.isIncluded() || loading.budget.isUnpacking();
  }

  @Override
  public Event next() {
    return skimAndNext(0);
  }

  @Override
  public Event skimAndNext(int depth) {
    try {
      if (depth > 0
          && woodstox == null
          && (!isCharged || growth.fits(loading.isIncluded(), scanner.mostSkimmed()))) {
        scanner.skim(depth);
      }
      while (woodstox == null) {
        Event event = scan();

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
  public void resume() {
    if (woodstox != null) {
      woodstox.resume();
    } else {
      builder.from(origin);
      growth.skip();
      scanner.nodesDropped();
    }
  }

  /** Whether the scanner has read everything so far. */
  boolean isScanning() {
    return woodstox == null;
  }

  @Override
  public void close() {
    scanner.close();
    Parser other = waiting != null ? waiting.parser : woodstox;
    try {
      input.stream().close();
    } catch (IOException e) {
      throw ParseErrors.unreadable(origin, e);
    } finally {
      if (other != null) {
        other.close();
      }
    }
  }

  /**
   * Has Woodstox read the DTD of a prolog. Returns null if that is faulty: Woodstox then meets the
   * fault again in the file itself, and tells its place.
   */
  @Nullable ContentDeclarations readDtd(String prolog, boolean isStandalone) {
    Handover handover = new Handover(prolog);
    try {
      WoodstoxParser parser = woodstoxOn(handover, handover);
      parser.skipLeadIn();
      waiting = new Waiting(parser, handover);
      return parser.declarations(isStandalone);
    } catch (LoadException e) {
      return null;
    }
  }

  /** Appends one token. Returns null if there is no event to report. */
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
    Reader rest = new Decoder(stop.bytes(), input.encoding());
    if (waiting != null) {
      waiting.handover.goOnAt(stop, builder, rest);
      woodstox = waiting.parser;
      woodstox.skipLeadIn();
    } else if (stop.started()) {
      Handover handover = new Handover(stop.prolog());
      handover.goOnAt(stop, builder, rest);
      woodstox = woodstoxOn(handover, handover);
      woodstox.skipLeadIn();
      woodstox.skipLeadIn();
    } else {
      woodstox = woodstoxOn(rest, null);
    }
    return null;
  }

  private WoodstoxParser woodstoxOn(Reader characters, @Nullable Handover handover) {
    try {
      return new WoodstoxParser(
          loading, builder, xinclude, loading.characters(characters, origin), growth, handover);
    } catch (IOException | Refusal e) {
      throw ParseErrors.unreadable(origin, e);
    }
  }
}
