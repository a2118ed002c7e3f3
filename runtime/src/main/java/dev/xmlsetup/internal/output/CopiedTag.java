package dev.xmlsetup.internal.output;

import dev.xmlsetup.internal.tree.Tree;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A start tag that has just been copied, and whose attributes a setup may still replace or drop.
 */
public final class CopiedTag {
  private final Copier copier;
  private final int element;
  private final MarkupSink sink;
  private final long number;
  private Map<String, Change> changes = Map.of();

  /** How many of the tag's attributes the copier has written. */
  private int copied;

  /** A setup's value for an attribute. Null drops it. */
  record Change(@Nullable String value, boolean trusted) {}

  public CopiedTag(Tree tree, int element, MarkupSink sink) {
    this.copier = new Copier(tree, sink);
    this.element = element;
    this.sink = sink;
    copier.start(element);
    this.number = sink.tagsStarted();
    this.copied = sink.attributes.countOfInnermost();
  }

  /** Whether this is still the last tag of that sink. */
  public boolean isLastOf(MarkupSink current) {
    return sink.equals(current) && sink.tagsStarted() == number;
  }

  /** A tag that HTML leaves out takes any change, and shows none. */
  public boolean takesChanges() {
    return sink.isInTag() || (sink.open.depth() > 0 && sink.open.innermost().is(Tag.UNWRITTEN));
  }

  /**
   * Replaces or, with null, drops a copied attribute. Returns false if there is none that may be
   * changed.
   */
  public boolean change(String name, @Nullable String value, boolean trusted) {
    if (!sink.isInTag()
        || changes.containsKey(name)
        || !sink.attributes.isAmongFirst(copied, name)) {
      return false;
    }
    if (value != null) {
      sink.requireWritable(value);
    }
    changes = changes.isEmpty() ? new LinkedHashMap<>() : changes;
    // The setup's own attributes have been checked when they were first written.
    int first = sink.attributes.from(sink.open.depth() - 1);
    for (int i = first + copied; i < first + sink.attributes.countOfInnermost(); i++) {
      changes.put(sink.attributes.name(i).name, new Change(sink.attributes.value(i), true));
    }
    changes.put(name, new Change(value, trusted));
    sink.clearAttributes();
    copier.attributes(element, changes);
    copied = sink.attributes.countOfInnermost();
    return true;
  }
}
