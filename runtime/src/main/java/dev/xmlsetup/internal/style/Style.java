package dev.xmlsetup.internal.style;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.util.Lazy;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The setup classes of a renderer: those for all documents, and more for some document names. Equal
 * styles are one mode in a render, whatever the options of their renderers.
 */
public final class Style implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // an immutable list of the JDK
  private final List<StyleEntry> general;

  @SuppressWarnings("serial") // a map of the JDK
  private final Map<String, List<StyleEntry>> byDocument;

  private final transient Lazy<CompiledStyle> forAll = new Lazy<>();
  private final transient Map<String, CompiledStyle> forName = new ConcurrentHashMap<>();

  public Style(List<StyleEntry> general, Map<String, List<StyleEntry>> byDocument) {
    this.general = List.copyOf(general);
    this.byDocument = new LinkedHashMap<>(byDocument);
  }

  /** Puts styles on top of each other, for all documents and for some names. */
  public static Style stack(List<Style> general, Map<String, List<Style>> byDocument) {
    List<StyleEntry> forAll = new ArrayList<>();
    Map<String, List<StyleEntry>> named = new LinkedHashMap<>();
    for (Style style : general) {
      forAll.addAll(style.general);
      style.byDocument.forEach(
          (name, entries) ->
              named.computeIfAbsent(name, absent -> new ArrayList<>()).addAll(entries));
    }
    byDocument.forEach(
        (name, styles) -> {
          for (Style style : styles) {
            named.computeIfAbsent(name, absent -> new ArrayList<>()).addAll(style.entriesFor(name));
          }
        });
    Style stacked = new Style(forAll, named);
    stacked.requireFit(stacked.format());
    return stacked;
  }

  public Format format() {
    return firstFamily().format();
  }

  public int indent() {
    return firstFamily().indent();
  }

  /** What the last class that binds the empty prefix binds it to, or null. */
  public @Nullable String defaultNamespace() {
    String last = null;
    for (StyleEntry entry : general.isEmpty() ? allEntries() : general) {
      String uri = entry.family().defaultNamespace();
      last = uri != null ? uri : last;
    }
    return last;
  }

  public List<StyleEntry> entriesFor(String document) {
    List<StyleEntry> more = byDocument.get(document);
    return more == null ? general : Stream.concat(general.stream(), more.stream()).toList();
  }

  public CompiledStyle compiledFor(String document) {
    if (byDocument.containsKey(document)) {
      return forName.computeIfAbsent(
          document, name -> new CompiledStyle(entriesFor(name), general.size()));
    }
    return forAll.get(
        () ->
            general.size() == 1
                ? general.get(0).family().alone(general.get(0))
                : new CompiledStyle(general, general.size()));
  }

  /** The classes for any document, some maybe more than once. */
  public List<StyleClass> allClasses() {
    List<StyleClass> classes = new ArrayList<>();
    for (StyleEntry entry : allEntries()) {
      classes.addAll(entry.family().classes());
    }
    return classes;
  }

  /** Fails if a setup takes a kind of {@link Out} that the format does not have. */
  public void requireFit(Format format) {
    Class<? extends Out> offered =
        format == Format.TEX ? TexOut.class : format == Format.TEXT ? Out.class : MarkupOut.class;
    for (StyleClass member : allClasses()) {
      ClassDescription type = member.description();
      if (!type.out.isAssignableFrom(offered)) {
        throw new IllegalArgumentException(
            type.type + " takes a " + type.out.getSimpleName() + ", so it cannot write " + format);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Style style
        && general.equals(style.general)
        && byDocument.equals(style.byDocument);
  }

  @Override
  public int hashCode() {
    return general.hashCode();
  }

  private ClassFamily firstFamily() {
    return (general.isEmpty() ? allEntries() : general).get(0).family();
  }

  private List<StyleEntry> allEntries() {
    List<StyleEntry> entries = new ArrayList<>(general);
    for (List<StyleEntry> more : byDocument.values()) {
      entries.addAll(more);
    }
    return entries;
  }

  /** A deserialized style would lack its transient fields. */
  private Object readResolve() {
    return new Style(general, byDocument);
  }
}
