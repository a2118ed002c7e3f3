package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.dtd.EntitySupplier;
import dev.xmlsetup.internal.scan.StoppingPoint;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import java.io.ByteArrayInputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Lets Woodstox read on where the scanner has stopped. Woodstox first gets a lead-in that brings it
 * into the same state: the prolog, and a start tag for each open element. Its lines and columns are
 * then translated to those of the file.
 */
final class Handover {
  /**
   * The only comment of a lead-in. It ends in a line of its own, so that its last column is known.
   */
  private static final String END_OF_LEAD_IN = "<!--\n-->";

  private static final int FIRST_COLUMN = "-->".length() + 1;

  private final StoppingPoint stop;
  private final String leadIn;
  private final int lastLine;

  Handover(StoppingPoint stop, TreeBuilder builder) {
    this.stop = stop;
    String tags =
        stop.hasRoot() && builder.depth() == 0
            ? "<a/>"
            : openTags(builder.soFar(), builder.current());
    this.leadIn = stop.prolog() + tags + END_OF_LEAD_IN;
    this.lastLine = (int) leadIn.lines().count();
  }

  /** The lead-in, and then the rest of the file. */
  Reader characters(@Nullable Charset named) {
    byte[] head = stop.head();
    return new Decoder(
        new SequenceInputStream(new ByteArrayInputStream(leadIn.getBytes(UTF_8)), stop.bytes()),
        Encodings.choose(head, head.length, named));
  }

  /** The true start of the file. */
  String head() {
    return new String(stop.head(), UTF_8).replace("\uFEFF", "");
  }

  /** The place in the file for one that Woodstox tells. */
  Location place(String file, int line, int column) {
    if (line > lastLine) {
      return new Location(file, line - lastLine + stop.line(), Math.max(1, column));
    }
    return new Location(
        file,
        stop.line(),
        Math.max(1, stop.column() + (line == lastLine ? column - FIRST_COLUMN : 0)));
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
