package dev.xmlsetup.internal.output;

import dev.xmlsetup.internal.util.Bytes;
import java.io.IOException;

/** Writes an output that an {@link Indenter} has put signs into, with line ends in their place. */
final class IndentedLines {
  // Each sign is a marker byte that never occurs in UTF-8, and precedes its markup.
  static final byte START = -1;
  static final byte START_AS_WRITTEN = -2;
  static final byte END = -3;
  static final byte LEAF = -4;
  static final byte TEXT = -5;

  private static final int NOWHERE = Integer.MAX_VALUE;
  private static final int SEND_AT = 49_152;

  private final int spaces;
  private final String lineEnd;
  private final Sink.Target target;
  private final Authors authors;
  private final Bytes out = new Bytes(1024);
  private int depth;

  /** The depth of the outermost open element that stays as written. The document has 0. */
  private int keptDepth = NOWHERE;

  private boolean hasStarted;
  private boolean isInOldLayout;

  // The authors' places move with the bytes.
  private final long[] places;
  private int movedPlaces;
  private long read;
  private long sent;

  IndentedLines(int spaces, String lineEnd, Sink.Target target, Authors authors) {
    this.spaces = spaces;
    this.lineEnd = lineEnd;
    this.target = target;
    this.authors = authors;
    this.places = authors.places();
  }

  void write(Spool spool, boolean staysAsWritten) throws IOException {
    keptDepth = staysAsWritten ? 0 : NOWHERE;
    spool.replay(this::take);
    newLine();
    movePlacesUpTo(Long.MAX_VALUE);
    authors.moveTo(places);
    send();
    target.end();
  }

  private void take(byte[] bytes, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      byte next = bytes[i];
      if (out.size() >= SEND_AT && (next & 0xC0) != 0x80) {
        send();
      }
      if (next < 0 && next >= TEXT) {
        follow(next);
      } else {
        movePlacesUpTo(read++);
        if (!isInOldLayout) {
          out.append(next);
        }
      }
    }
  }

  private void follow(byte sign) {
    isInOldLayout = sign == TEXT && keptDepth == NOWHERE;
    if (sign == END) {
      depth--;
      newLine();
      keptDepth = keptDepth > depth ? NOWHERE : keptDepth;
    } else if (sign != TEXT) {
      newLine();
      hasStarted = true;
      depth += sign == LEAF ? 0 : 1;
      keptDepth = sign == START_AS_WRITTEN ? Math.min(keptDepth, depth) : keptDepth;
    }
  }

  private void newLine() {
    if (hasStarted && keptDepth == NOWHERE) {
      out.append(lineEnd);
      for (long left = (long) depth * spaces; left > 0; left--) {
        out.append(' ');
      }
    }
  }

  private void movePlacesUpTo(long position) {
    while (movedPlaces < places.length && places[movedPlaces] <= position) {
      places[movedPlaces++] = sent + out.size();
    }
  }

  private void send() throws IOException {
    target.write(out.array(), out.size());
    sent += out.size();
    out.clear();
  }
}
