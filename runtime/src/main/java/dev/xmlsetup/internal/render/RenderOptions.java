package dev.xmlsetup.internal.render;

import dev.xmlsetup.internal.node.StandardLoader;
import dev.xmlsetup.trace.Trace;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a renderer has been told, apart from its setups. */
record RenderOptions(StandardLoader loader, Set<String> selectors, @Nullable Trace trace)
    implements Serializable {
  static final RenderOptions STANDARD = new RenderOptions(StandardLoader.INSTANCE, Set.of(), null);

  RenderOptions withLoader(StandardLoader other) {
    return new RenderOptions(other, selectors, trace);
  }

  RenderOptions withSelectors(Set<String> others) {
    return new RenderOptions(loader, others, trace);
  }

  RenderOptions withTrace(@Nullable Trace other) {
    return new RenderOptions(loader, selectors, other);
  }
}
