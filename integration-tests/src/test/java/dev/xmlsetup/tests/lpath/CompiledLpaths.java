package dev.xmlsetup.tests.lpath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.trace.Explanation;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Some lpaths, each compiled as a {@code @Select} and as an {@code @XmlSetup}. */
final class CompiledLpaths {
  private final Renderer renderer;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  CompiledLpaths(Collection<String> lpaths) {
    lpaths.forEach(lpath -> numbers.putIfAbsent(lpath, numbers.size()));
    StringBuilder source =
        new StringBuilder(
            """
        @XmlSetups(format = Format.TEXT)
        @SuppressWarnings({"xmlsetup:overridden", "xmlsetup:root-only", "xmlsetup:position-in-document", "xmlsetup:union-of-names", "xmlsetup:unbound-prefix", "xmlsetup:pattern-in-contains"})
        class Style {
          static void show(List<XmlNode> all, Optional<XmlNode> first, Out out) {
            if (!first.equals(all.stream().findFirst())) throw new AssertionError("the first is " + first);
            for (XmlNode node : all) out.text(node.att("n", "0") + " ");
          }
        """);
    numbers.forEach(
        (lpath, i) ->
            source.append(
                String.format(
                    Locale.ROOT,
                    """
          @XmlSetup(name = "select%1$d") void select%1$d(@Select(%2$s) List<XmlNode> all, @Select(%2$s) Optional<XmlNode> first, Out out) { show(all, first, out); }
          @XmlSetup(%2$s) void bound%1$d() {}
        """,
                    i,
                    Javac.literal(lpath))));
    source.append(
        """
          @XmlSetup("/") void ask(XmlNode root, Out out) {
            out.call(root.param("setup"), root.param("start").equals("0") ? root : root.first("**[@n==$1]", root.param("start")).orElseThrow());
          }
        }""");
    Javac compiled = Javac.compile(source.toString());
    assertThat(compiled.warnings()).isEmpty();
    renderer = compiled.renderer("Style");
  }

  /** The numbers of what the compiled {@code @Select} gives. */
  String select(XmlNode root, String start, String lpath) {
    root.setParam("setup", "select" + numbers.get(lpath));
    root.setParam("start", start);
    return renderer.renderToString(root.document()).strip();
  }

  /** For each lpath, the numbers of the nodes that its setup is bound to. */
  Function<String, Set<String>> bindings(Input input) {
    Map<String, Set<String>> bound = new HashMap<>();
    for (Explanation explanation : renderer.explain(input, "**/ancestor-or-self::*")) {
      explanation
          .setups()
          .forEach(
              setup ->
                  bound
                      .computeIfAbsent(setup.method(), key -> new HashSet<>())
                      .add(explanation.node().att("n", "0")));
    }
    return lpath -> bound.getOrDefault("Style.bound" + numbers.get(lpath), Set.of());
  }

  static Set<String> asSet(String numbers) {
    return numbers.isEmpty() ? Set.of() : Set.of(numbers.split(" ", -1));
  }
}
