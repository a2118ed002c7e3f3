package dev.xmlsetup.internal.output;

import dev.xmlsetup.internal.syntax.XmlNames;
import java.util.BitSet;

/**
 * Closes a paragraph from {@code startParagraph()} before a block, with the inline elements open in
 * it, and opens them again when inline content follows.
 */
final class Paragraphs {
  private final HtmlSink sink;

  /** The depths of the open paragraphs that close before a block. */
  private final BitSet yielding = new BitSet();

  /** The depths of the elements that are open for the setups and closed in the output. */
  private final BitSet suspended = new BitSet();

  Paragraphs(HtmlSink sink) {
    this.sink = sink;
  }

  void yieldFromHere() {
    yielding.set(sink.open.depth() - 1);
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

  boolean isSuspended() {
    return !suspended.isEmpty() && suspended.get(sink.open.depth() - 1);
  }

  private void suspend() {
    int top = sink.open.depth() - 1;
    int paragraph = top;
    while (paragraph >= 0 && !sink.open.at(paragraph).is(Tag.BLOCK | Tag.CONTAINER)) {
      paragraph--;
    }
    if (paragraph < 0 || !yielding.get(paragraph) || suspended.get(top)) {
      return;
    }
    if (paragraph == top
        && sink.isInTag()
        && sink.attributes.from(top) == sink.attributes.to(top)) {
      // This paragraph is still empty, so its start tag is removed.
      sink.dropTag();
    } else {
      sink.settle();
      for (int i = top; i >= paragraph; i--) {
        sink.closeTag(sink.open.at(i), false);
      }
    }
    suspended.set(paragraph, top + 1);
  }

  private void reopen() {
    int first = Math.max(yielding.previousSetBit(sink.open.depth() - 1), 0);
    for (int i = first; i < sink.open.depth(); i++) {
      sink.openTag(sink.open.at(i));
      AttributeStack attributes = sink.attributes;
      for (int att = attributes.from(i); att < attributes.to(i); att++) {
        if (!attributes.name(att).name.equals("id")) {
          sink.writeAtt(attributes.name(att), attributes.value(att));
        }
      }
      sink.settle();
    }
    suspended.clear(first, sink.open.depth());
  }
}
