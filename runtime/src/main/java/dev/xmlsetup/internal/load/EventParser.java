package dev.xmlsetup.internal.load;

import dev.xmlsetup.Limit;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.xinclude.XInclude;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Bytes;
import org.jspecify.annotations.Nullable;

/** Appends what another parser reports, one event at a time, within the loader's limits. */
public abstract class EventParser implements Parser {
  public final Loading loading;
  public final TreeBuilder builder;
  final XInclude xinclude;
  private final int maxDepth;
  private final int maxText;
  private final int maxAttributes;
  private final boolean keepComments;

  /** A parser may cut a run of text between the halves of a character. */
  private char highSurrogate;

  public EventParser(Loading loading, TreeBuilder builder, XInclude xinclude) {
    Settings settings = loading.resources.settings;
    this.loading = loading;
    this.builder = builder;
    this.xinclude = xinclude;
    this.maxDepth = settings.intLimit(Limit.DEPTH);
    this.maxText = settings.intLimit(Limit.TEXT_SIZE);
    this.maxAttributes = settings.intLimit(Limit.ATTRIBUTE_COUNT);
    this.keepComments = settings.keepsComments();
  }

  protected abstract Event appendNext();

  @Override
  public final Event next() {
    Event event;
    do {
      event = appendNext();
    } while (xinclude.isOpen());
    return xinclude.wasReplaced() ? Event.OTHER : event;
  }

  /** Starts an element, to which so many attributes will be added. */
  protected final void startElement(
      String prefix, String local, String uri, int attributes, Location place) {
    requireWholeCharacter();
    builder.start(builder.nameId(prefix, local, uri), place.line(), place.column());
    requireWithin(Limit.DEPTH, builder.depth(), maxDepth);
    requireWithin(Limit.ATTRIBUTE_COUNT, attributes, maxAttributes);
    if (XInclude.isOurs(uri)) {
      xinclude.start();
    }
  }

  protected final void endElement() {
    requireWholeCharacter();
    if (xinclude.end()) {
      resume();
    }
  }

  protected final void commentOrInstruction(String target, String data, Location place) {
    requireWholeCharacter();
    requireWithin(Limit.TEXT_SIZE, data.length(), maxText);
    if (!target.isEmpty() || keepComments) {
      Instructions.add(builder, target, data, place.line(), place.column());
    }
  }

  protected final void text(char[] chars, int start, int end) {
    int from = start;
    int to = end;
    if (highSurrogate != 0 && from < to) {
      builder.text(new char[] {highSurrogate, chars[from++]}, 0, 2);
      highSurrogate = 0;
    }
    if (from < to && Character.isHighSurrogate(chars[to - 1])) {
      highSurrogate = chars[--to];
    }
    requireWithin(Limit.TEXT_SIZE, builder.text(chars, from, to), maxText);
  }

  protected final void requireWithin(Limit limit, int amount, int most) {
    if (amount > most) {
      throw loading.budget.exceeded(limit);
    }
  }

  private void requireWholeCharacter() {
    if (highSurrogate != 0) {
      throw Bytes.notACharacter(highSurrogate);
    }
  }

  public static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}
