package dev.xmlsetup.processor.source;

import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a method has started and not ended, on one branch through it. It is immutable.
 *
 * @param frames first what was open before, and then each element that the method has started
 * @param isWhole false if the method may have started more than is listed, so that no {@code end()}
 *     is too many
 * @param mustEnd whether all that is listed must be ended before the method returns
 */
record OpenElements(List<Frame> frames, boolean isWhole, boolean mustEnd) {
  /** Nothing is known, as in a helper or after one. */
  static final OpenElements UNKNOWN = new OpenElements(List.of(Frame.OUTER), false, false);

  static final OpenElements OF_SETUP = new OpenElements(List.of(Frame.OUTER), true, true);

  /** How sure it is that an element has content by now. */
  enum Content {
    UNSURE,
    LIKELY,
    SURE
  }

  /**
   * {@code name} is null if it is not a constant. {@code attributes} are those that it surely has.
   */
  record Frame(
      @Nullable TreePath start, @Nullable String name, Content content, Set<String> attributes) {
    static final Frame OUTER = new Frame(null, null, Content.UNSURE, Set.of());

    /** What holds on both branches. */
    Frame or(Frame other) {
      return new Frame(
          start,
          Objects.equals(name, other.name) ? name : null,
          Collections.min(List.of(content, other.content)),
          attributes.stream().filter(other.attributes::contains).collect(Collectors.toSet()));
    }
  }

  int depth() {
    return frames.size() - 1;
  }

  Frame top() {
    return frames.get(depth());
  }

  OpenElements start(TreePath call, @Nullable String name) {
    List<Frame> more = new ArrayList<>(with(Content.SURE).frames);
    more.add(new Frame(call, name, Content.UNSURE, Set.of()));
    return new OpenElements(more, isWhole, mustEnd);
  }

  OpenElements end() {
    return new OpenElements(frames.subList(0, depth()), isWhole, mustEnd);
  }

  OpenElements with(Content content) {
    return withTop(
        new Frame(
            top().start,
            top().name,
            Collections.max(List.of(content, top().content)),
            top().attributes));
  }

  OpenElements withAttribute(String name) {
    return withTop(
        new Frame(
            top().start,
            top().name,
            top().content,
            Stream.concat(top().attributes.stream(), Stream.of(name)).collect(Collectors.toSet())));
  }

  /**
   * Forgets what the innermost start tag has had, since which branch is taken may depend on that.
   */
  OpenElements withoutTag() {
    return withTop(new Frame(top().start, null, Content.UNSURE, Set.of()));
  }

  /** After a loop that starts elements, there may be any number more. */
  OpenElements orMore() {
    return new OpenElements(frames, false, mustEnd);
  }

  /** What holds on both of two branches with the same depth. */
  OpenElements or(OpenElements other) {
    return new OpenElements(
        IntStream.range(0, frames.size())
            .mapToObj(i -> frames.get(i).or(other.frames.get(i)))
            .toList(),
        isWhole && other.isWhole,
        mustEnd && other.mustEnd);
  }

  private OpenElements withTop(Frame top) {
    List<Frame> changed = new ArrayList<>(frames);
    changed.set(depth(), top);
    return new OpenElements(changed, isWhole, mustEnd);
  }
}
