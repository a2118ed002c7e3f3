package dev.xmlsetup.internal.render;

import dev.xmlsetup.Key;
import dev.xmlsetup.Warning;
import dev.xmlsetup.internal.node.StandardLoader;
import dev.xmlsetup.internal.output.Encoding;
import dev.xmlsetup.trace.Trace;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a renderer has been told, apart from its setups. A parameter's key is a string or a {@link
 * Key}. Without an indent, that of the setups holds.
 */
record RenderOptions(
    StandardLoader loader,
    Set<String> selectors,
    Map<Object, Object> params,
    @Nullable Trace trace,
    @Nullable Consumer<? super Warning> warnings,
    @Nullable Encoding encoding,
    @Nullable Integer indent)
    implements Serializable {
  static final RenderOptions STANDARD =
      new RenderOptions(StandardLoader.INSTANCE, Set.of(), Map.of(), null, null, null, null);

  RenderOptions withLoader(StandardLoader other) {
    return new RenderOptions(other, selectors, params, trace, warnings, encoding, indent);
  }

  RenderOptions withSelectors(Set<String> others) {
    return new RenderOptions(loader, others, params, trace, warnings, encoding, indent);
  }

  RenderOptions withParams(Map<Object, Object> more) {
    Map<Object, Object> all = new HashMap<>(params);
    all.putAll(more);
    return new RenderOptions(loader, selectors, Map.copyOf(all), trace, warnings, encoding, indent);
  }

  RenderOptions withTrace(@Nullable Trace other) {
    return new RenderOptions(loader, selectors, params, other, warnings, encoding, indent);
  }

  RenderOptions withWarnings(Consumer<? super Warning> handler) {
    return new RenderOptions(loader, selectors, params, trace, handler, encoding, indent);
  }

  RenderOptions withEncoding(@Nullable Encoding other) {
    return new RenderOptions(loader, selectors, params, trace, warnings, other, indent);
  }

  RenderOptions withIndent(int spaces) {
    return new RenderOptions(loader, selectors, params, trace, warnings, encoding, spaces);
  }

  /** All that decides the output, in words that are the same in every JVM. */
  String describe() {
    return loader.describe()
        + new TreeSet<>(selectors)
        + params.entrySet().stream()
            .map(param -> param.getKey() + "\0" + param.getValue())
            .sorted()
            .toList()
        + (encoding == null ? "" : encoding.name())
        + (indent == null ? "" : " indent " + indent);
  }
}
