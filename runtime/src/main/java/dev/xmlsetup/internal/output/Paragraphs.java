package dev.xmlsetup.internal.output;

import dev.xmlsetup.internal.syntax.XmlNames;
import java.util.BitSet;

/**
 * Closes a paragraph from {@code startParagraph()} before a block, with the inline elements open in
 * it, and opens them again when inline content follows.
 */
final class Paragraphs {
  private final HtmlSink sink;

  /** The depths of the open paragraphs that make way. */
  private final BitSet yielding = new BitSet();

  /** The depths of the elements that are open for the setups and closed in the output. */
  private final BitSet suspended = new BitSet();

  Paragraphs(HtmlSink sink) {
    this.sink = sink;
  }

  void yieldFromHere() {
    yielding.set(sink.depth - 1);
  }

  void beforeElement(boolean block) {
    if (block && !yielding.isEmpty()) {
      suspend();
    } else if (!block && isSuspended()) {
      reopen();
    }
  }

  void beforeText(byte[] text, int from, int to) {
    for (int i = from; isSuspended() && i < to; i++) {
      if (!XmlNames.isSpace(text[i])) {
        reopen();
      }
    }
  }

  /** Forgets the element at a depth, and returns whether it needs its end tag. */
  boolean ended(int depth) {
    if (yielding.isEmpty()) {
      return true;
    }
    boolean wasOpen = !suspended.get(depth);
    yielding.clear(depth);
    suspended.clear(depth);
    return wasOpen;
  }

  private boolean isSuspended() {
    return !suspended.isEmpty() && suspended.get(sink.depth - 1);
  }

  private void suspend() {
    int top = sink.depth - 1;
    int paragraph = top;
    while (paragraph >= 0 && !sink.open[paragraph].is(Tag.BLOCK | Tag.CONTAINER)) {
      paragraph--;
    }
    if (paragraph < 0 || !yielding.get(paragraph) || suspended.get(top)) {
      return;
    }
    if (paragraph == top && sink.inTag && sink.firstAtt[top] == sink.attCount) {
      // Nothing has been said in this paragraph, so its start tag is taken back.
      sink.out.size -= sink.open[top].opening.length;
      sink.inTag = false;
    } else {
      sink.settle();
      for (int i = top; i >= paragraph; i--) {
        sink.closeTag(sink.open[i]);
      }
    }
    suspended.set(paragraph, top + 1);
  }

  private void reopen() {
    int first = Math.max(yielding.previousSetBit(sink.depth - 1), 0);
    for (int i = first; i < sink.depth; i++) {
      sink.openTag(sink.open[i]);
      for (int att = sink.firstAtt[i];
          att < (i + 1 < sink.depth ? sink.firstAtt[i + 1] : sink.attCount);
          att++) {
        if (!sink.attNames[att].name.equals("id")) {
          sink.writeAtt(sink.attNames[att], sink.attValues[att]);
        }
      }
      sink.settle();
    }
    suspended.clear(first, sink.depth);
  }
}
