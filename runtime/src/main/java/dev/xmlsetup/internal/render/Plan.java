package dev.xmlsetup.internal.render;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.syntax.Name;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The setup classes of a renderer: those for all documents, and those for each document name. */
record Plan(List<Style> general, Map<String, List<Style>> byDocument) implements Serializable {
  List<Style> only(String document) {
    return byDocument.getOrDefault(document, List.of());
  }

  List<Style> stylesFor(String document) {
    List<Style> styles = new ArrayList<>(general);
    styles.addAll(only(document));
    return styles;
  }

  List<Style> all() {
    List<Style> styles = new ArrayList<>(general);
    for (List<Style> more : byDocument.values()) {
      styles.addAll(more);
    }
    return styles;
  }

  Format format() {
    return (general.isEmpty() ? all() : general).get(0).info().format;
  }

  /** The record element of the last class that names one, or null. */
  @Nullable Name record(String document) {
    Name record = null;
    for (Style style : stylesFor(document)) {
      String name = style.info().record;
      if (!name.isEmpty()) {
        record =
            style
                .layers()
                .get(style.layers().size() - 1)
                .dialect
                .parse(name)
                .steps()
                .get(0)
                .names()
                .names()
                .get(0);
      }
    }
    return record;
  }
}
