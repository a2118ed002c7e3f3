package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.dtd.EntitySupplier;
import dev.xmlsetup.internal.scan.StoppingPoint;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The characters with which Woodstox reads on where the scanner has stopped. A lead-in first brings
 * Woodstox into the same state. Its lines and columns are then translated to those of the file.
 *
 * <p>The lead-in has two parts: the prolog, and a start tag for each open element. Woodstox can
 * wait between them, so it reads a DTD only once, and may never be needed again.
 */
final class Handover extends Reader {
  /**
   * Each part ends with a comment, which has a line of its own so that its last column is known.
   */
  private static final String MARK = "end of the lead-in\n";

  private static final String END_OF_PART = "<!--" + MARK + "-->";

  /** Stands for a root element that has ended. No DTD should give it attributes. */
  private static final String ENDED_ROOT = "<xmlsetup-ended-root/>";

  private final Deque<Reader> parts = new ArrayDeque<>(3);
  private @Nullable StoppingPoint stop;

  // Where Woodstox is when the file's own characters begin.
  private int firstLine = 1;
  private int firstColumn = 1;

  Handover(String prolog) {
    parts.add(new StringReader(prolog + END_OF_PART));
  }

  /** Adds the second part of the lead-in, and the rest of the file. */
  void goOnAt(StoppingPoint point, TreeBuilder builder, Reader rest) {
    stop = point;
    String tags =
        point.hasRoot() && builder.depth() == 0
            ? ENDED_ROOT
            : openTags(builder.soFar(), builder.current());
    parts.add(new StringReader(tags + END_OF_PART));
    parts.add(rest);
  }

  /** Is told of the first comment that Woodstox has met in a part, and of the place after it. */
  void leadInEnded(String comment, javax.xml.stream.Location place) {
    if (!comment.equals(MARK)) {
      throw new Refusal("the DOCTYPE ends earlier than it seems to");
    }
    firstLine = place.getLineNumber();
    firstColumn = place.getColumnNumber();
  }

  /** While Woodstox is to wait, this gives the end of the file. */
  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = parts.getFirst().read(target, offset, length);
    while (count < 0 && parts.size() > 1) {
      parts.pop();
      count = parts.getFirst().read(target, offset, length);
    }
    return count;
  }

  /** The input itself is closed by the parser that opened it. */
  @Override
  public void close() {}

  /** The true start of the file. */
  String head() {
    return stop == null ? "" : new String(stop.head(), UTF_8).replace("\uFEFF", "");
  }

  /** Translates a position that Woodstox reports to the position in the file. */
  Location place(String file, int line, int column) {
    if (stop == null) {
      return new Location(file, 1, 1);
    }
    if (line > firstLine) {
      return new Location(file, line - firstLine + stop.line(), Math.max(1, column));
    }
    return new Location(
        file,
        stop.line(),
        Math.max(1, stop.column() + (line == firstLine ? column - firstColumn : 0)));
  }

  private static String openTags(Tree tree, int innermost) {
    Deque<String> tags = new ArrayDeque<>();
    for (int element = innermost; element > Tree.DOCUMENT; element = tree.parent(element)) {
      StringBuilder tag = new StringBuilder("<").append(tree.name(element).qualified());
      for (int i = tree.attFrom(element);
          i < tree.attTo(element) && tree.attName(i).isDeclaration();
          i++) {
        tag.append(' ')
            .append(tree.attName(i).qualified())
            .append("='")
            .append(EntitySupplier.asReplacementText(tree.attValue(i)))
            .append('\'');
      }
      tags.push(tag + ">");
    }
    return String.join("", tags);
  }
}
