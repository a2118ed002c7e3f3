package dev.xmlsetup.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.load.MarkupParts;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.XmlPart;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Finds out which elements of an output may be indented. Whether an element has text is known only
 * at its end, so the output is spooled, with marker bytes (signs) that {@link IndentedLines}
 * replaces.
 */
final class Indenter implements XmlPart.Reader {
  private static final int MOST_IN_MEMORY = 1 << 20;

  private final XmlSink sink;
  private final int spaces;
  private final Sink.Target target;
  private final Spool spool;
  private final MarkupParts markup = new MarkupParts();
  private final Content document = new Content(0);
  private final Deque<Content> open = new ArrayDeque<>(List.of(document));

  /** What is known so far of the content of an open element. */
  private static final class Content {
    /** Where the element's sign stands in the spool. */
    final long sign;

    boolean isKept;
    boolean hasNodes;
    boolean hasLineEnd;
    boolean endsInElement;
    boolean endsInElementAndSpace;
    boolean hasSpaceBetweenElements;

    Content(long sign) {
      this.sign = sign;
    }

    void addNode(boolean isElement) {
      hasSpaceBetweenElements |= isElement && endsInElementAndSpace;
      hasNodes = true;
      endsInElement = isElement;
      endsInElementAndSpace = false;
    }

    /** White space alone is text, and so is a space between the elements of a single line. */
    boolean staysAsWritten() {
      return isKept || !hasNodes || (hasSpaceBetweenElements && !hasLineEnd);
    }
  }

  /** Takes over a sink's target. Without one, the result goes back into its buffer. */
  Indenter(XmlSink sink, int spaces) {
    Sink.Target given = sink.target();
    this.sink = sink;
    this.spaces = spaces;
    this.target = given != null ? given : (bytes, count) -> sink.out.append(bytes, 0, count);
    this.spool = new Spool(given != null ? MOST_IN_MEMORY : Integer.MAX_VALUE);
  }

  @Override
  public void read(byte[] bytes, int count, List<XmlPart> parts) throws IOException {
    for (int i = 0; i < parts.size(); i++) {
      XmlPart part = parts.get(i);
      int end = XmlPart.endOf(i, parts, count);
      if (part.kind() != XmlPart.Kind.MARKUP) {
        add(part, bytes, part.from(), end);
        continue;
      }
      String text = new String(bytes, part.from(), end - part.from(), UTF_8);
      if (spool.size() == 0 && text.startsWith("\uFEFF")) {
        spool.latest.append("\uFEFF");
        text = text.substring(1);
      }
      List<XmlPart> inner = markup.partsOf(text);
      for (int k = 0; k < inner.size(); k++) {
        byte[] piece =
            text.substring(inner.get(k).from(), XmlPart.endOf(k, inner, text.length()))
                .getBytes(UTF_8);
        add(inner.get(k), piece, 0, piece.length);
      }
    }
    spool.spillIfFull();
  }

  @Override
  public void end() throws IOException {
    new IndentedLines(spaces, sink.flavor().lineEnd(), target, sink.authors())
        .write(spool, document.staysAsWritten());
  }

  void close() {
    spool.close();
  }

  private void add(XmlPart part, byte[] bytes, int from, int to) throws IOException {
    Content parent = open.getFirst();
    switch (part.kind()) {
      case START -> {
        parent.addNode(true);
        open.push(new Content(spool.size()));
        spool.latest.append(IndentedLines.START);
      }
      case ATTRIBUTE ->
          parent.isKept |=
              part.name().equals("xml:space") && part.value().strip().equals("preserve");
      case END -> {
        if (open.pop().staysAsWritten()) {
          spool.set(parent.sign, IndentedLines.START_AS_WRITTEN);
        }
        spool.latest.append(IndentedLines.END);
      }
      case COMMENT, INSTRUCTION -> {
        parent.addNode(false);
        spool.latest.append(IndentedLines.LEAF);
      }
      case TEXT, CDATA, MARKUP -> addText(parent, bytes, from, to);
    }
    spool.latest.append(bytes, from, to);
  }

  private void addText(Content parent, byte[] bytes, int from, int to) {
    if (from == to) {
      return;
    }
    for (int i = from; i < to && !parent.isKept; i++) {
      parent.isKept = !XmlNames.isSpace(bytes[i]);
      parent.hasLineEnd |= bytes[i] == '\n' || bytes[i] == '\r';
      parent.endsInElementAndSpace = parent.endsInElement;
    }
    spool.latest.append(IndentedLines.TEXT);
  }
}
