package dev.xmlsetup.internal.output;

import dev.xmlsetup.Whitespace;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.Bytes;

/**
 * Treats white space on its way to a sink. It holds a run back until it knows that more follows.
 */
final class SpaceFilter {
  private static final int TAB_WIDTH = 8;

  private final Sink sink;
  private final Whitespace mode;
  private final Bytes held = new Bytes(8);
  private boolean afterContent;
  private boolean afterSpace;
  private int column;

  SpaceFilter(Sink sink, Whitespace mode) {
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

  void release() {
    if (held.size > 0) {
      sink.write(held.array, 0, held.size, false);
      held.size = 0;
      afterSpace = true;
    }
  }

  void noteContent() {
    afterContent = true;
    afterSpace = false;
  }

  private void space(char c) {
    if (c == '\n' && (mode == Whitespace.KEEP_LINES || mode == Whitespace.KEEP_ALL)) {
      held.size = column = 0;
      afterContent = false;
      sink.lineBreak();
    } else if (mode == Whitespace.KEEP_ALL) {
      keep(c);
    } else if (mode == Whitespace.TRIM && afterContent) {
      held.append(c);
    } else if (mode != Whitespace.REMOVE && afterContent && !afterSpace && held.size == 0) {
      held.append(' ');
    }
  }

  private void keep(char c) {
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
