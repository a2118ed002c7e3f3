package dev.xmlsetup.internal.output;

import dev.xmlsetup.Whitespace;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.Bytes;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Treats white space on its way to a sink. It holds a run back until it knows that more follows.
 */
final class SpaceFilter {
  private static final int TAB_WIDTH = 8;

  private final Sink sink;
  private final Whitespace mode;
  private final Bytes held = new Bytes(8);

  /**
   * The ranges of the output that hold white space which may turn out to be at the end, last first.
   */
  private final Deque<int[]> tentative = new ArrayDeque<>();

  /** The filter around this one, until this one has written something. */
  private @Nullable SpaceFilter waiting;

  private boolean afterContent;
  private boolean afterSpace;
  private int column;

  SpaceFilter(Sink sink, Whitespace mode, @Nullable SpaceFilter outer) {
    this.waiting = outer;
    this.sink = sink;
    this.mode = mode;
  }

  void text(byte[] text, int from, int to, boolean plain) {
    for (int start = from, end; start < to; start = end) {
      end = start + 1;
      if (XmlNames.isSpace(text[start])) {
        space((char) text[start]);
        continue;
      }
      while (end < to && !XmlNames.isSpace(text[end])) {
        end++;
      }
      release();
      sink.write(text, start, end, plain);
      noteContent();
      for (int i = start; i < end; i++) {
        column += (text[i] & 0xC0) == 0x80 ? 0 : 1;
      }
    }
  }

  /** To be called before anything but held white space is written. */
  void release() {
    tellOuter();
    writeHeld();
    tentative.clear();
  }

  /** Writes what is held before its element ends, to be taken back if nothing follows. */
  void releaseTentatively() {
    int before = sink.out.size();
    writeHeld();
    int start = sink.out.size();
    while (start > before && XmlNames.isSpace(sink.out.array()[start - 1])) {
      start--;
    }
    if (start < sink.out.size()) {
      tentative.push(new int[] {start, sink.out.size()});
    }
  }

  boolean isTentative() {
    return !tentative.isEmpty();
  }

  /** Drops the white space at the end, also from the elements that have ended. */
  void dropTrailing() {
    held.clear();
    for (int[] range = tentative.poll(); range != null; range = tentative.poll()) {
      sink.remove(range[0], range[1]);
    }
  }

  /**
   * The enclosing filter sees all that this one writes as content. If this one writes nothing, the
   * enclosing one is unaffected.
   */
  private void tellOuter() {
    if (waiting != null) {
      waiting.release();
      waiting.noteContent();
      waiting = null;
    }
  }

  private void writeHeld() {
    if (held.size() > 0) {
      sink.write(held.array(), 0, held.size(), false);
      held.clear();
      afterSpace = true;
    }
  }

  void noteContent() {
    afterContent = true;
    afterSpace = isTentative();
  }

  private void space(char c) {
    if (c == '\n' && (mode == Whitespace.KEEP_LINES || mode == Whitespace.KEEP_ALL)) {
      tellOuter();
      held.clear();
      column = 0;
      tentative.clear();
      afterContent = false;
      sink.lineBreak();
    } else if (mode == Whitespace.KEEP_ALL) {
      keep(c);
    } else if (mode == Whitespace.TRIM && afterContent) {
      held.append(c);
    } else if (mode != Whitespace.REMOVE && afterContent && !afterSpace && held.size() == 0) {
      held.append(' ');
    }
  }

  private void keep(char c) {
    tellOuter();
    if (sink.showsSpaces()) {
      sink.write(c);
      return;
    }
    do {
      // The first space between words stays a place to break the line.
      if (afterContent && !afterSpace && column > 0) {
        sink.write(' ');
      } else {
        sink.hardSpace();
      }
      afterSpace = true;
    } while (++column % TAB_WIDTH != 0 && c == '\t');
  }
}
