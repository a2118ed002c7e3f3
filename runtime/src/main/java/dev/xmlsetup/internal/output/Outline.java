package dev.xmlsetup.internal.output;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.util.XmlPart;
import dev.xmlsetup.internal.util.XmlPart.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of the XML in a sink's buffer. As the sink's target, it hands them on with the bytes,
 * so that nobody has to parse those.
 */
public final class Outline implements Sink.Target {
  final List<XmlPart> parts = new ArrayList<>();
  private final XmlPart.@Nullable Reader reader;

  /** That of a fragment has no reader. */
  public Outline(XmlPart.@Nullable Reader reader) {
    this.reader = reader;
  }

  @Override
  public void write(byte[] bytes, int count) throws IOException {
    requireNonNull(reader).read(bytes, count, parts);
    parts.clear();
  }

  @Override
  public void end() throws IOException {
    requireNonNull(reader).end();
  }

  /** Follows the removal of the end of a text. Parts keep their numbers, even if they are empty. */
  void remove(int from, int to) {
    int i = parts.size() - 1;
    for (; i >= 0 && parts.get(i).from() >= to; i--) {
      parts.set(i, parts.get(i).movedBy(from - to));
    }
    if (i >= 0) {
      parts.set(i, new XmlPart(Kind.MARKUP, parts.get(i).from(), "", ""));
    }
  }

  void clearAttributes() {
    while (parts.get(parts.size() - 1).kind() == Kind.ATTRIBUTE) {
      parts.remove(parts.size() - 1);
    }
  }
}
