package dev.xmlsetup;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.render.StandardRenderer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Stacks compiled setup classes: one list for all documents, then one for each {@linkplain
 * Input#named document name}. Later setups win. A list is immutable.
 *
 * <p>Each entry has a name, by which later calls refer to it. Adding a name again moves the entry.
 */
public final class SetupList {
  private static final String ALL_DOCUMENTS = "";

  private record Entry(String document, String name, Renderer setups) {}

  private final List<Entry> entries;
  private final String document;

  private SetupList(List<Entry> entries, String document) {
    this.entries = entries;
    this.document = document;
  }

  /** An empty list, whose methods act on the list for all documents. */
  public static SetupList empty() {
    return new SetupList(List.of(), ALL_DOCUMENTS);
  }

  /** The same lists, with methods that act on the list of one document name. */
  public SetupList forDocument(String name) {
    return new SetupList(entries, name);
  }

  /** The same lists, with methods that act on the list for all documents. */
  public SetupList forAllDocuments() {
    return forDocument(ALL_DOCUMENTS);
  }

  /** Adds setups at the end, where they win. */
  public SetupList append(String name, Renderer setups) {
    SetupList others = remove(name);
    return others.insert(others.entries.size(), name, setups);
  }

  /** Adds setups at the start. */
  public SetupList prepend(String name, Renderer setups) {
    return remove(name).insert(0, name, setups);
  }

  /** Adds setups just before another entry. */
  public SetupList before(String other, String name, Renderer setups) {
    SetupList others = remove(name);
    return others.insert(others.indexOf(other), name, setups);
  }

  /** Adds setups just after another entry. */
  public SetupList after(String other, String name, Renderer setups) {
    SetupList others = remove(name);
    return others.insert(others.indexOf(other) + 1, name, setups);
  }

  /** Removes an entry if it is there. */
  public SetupList remove(String name) {
    return without(entry -> entry.name.equals(name));
  }

  /** Removes all entries of this list. */
  public SetupList reset() {
    return without(entry -> true);
  }

  /** The names in this list, in order. */
  public List<String> names() {
    return entries.stream().filter(this::isHere).map(Entry::name).toList();
  }

  /**
   * A renderer for all the lists. It has the format, loader, selectors and trace of the first entry
   * for all documents.
   *
   * @throws IllegalArgumentException if there is no entry, or one cannot write that format
   */
  public Renderer renderer() {
    Map<String, List<Renderer>> lists = new LinkedHashMap<>();
    for (Entry entry : entries) {
      lists.computeIfAbsent(entry.document, key -> new ArrayList<>()).add(entry.setups);
    }
    return StandardRenderer.stack(
        requireNonNullElse(lists.remove(ALL_DOCUMENTS), List.of()), lists);
  }

  private boolean isHere(Entry entry) {
    return entry.document.equals(document);
  }

  private SetupList without(Predicate<Entry> unwanted) {
    return new SetupList(
        entries.stream().filter(entry -> !(isHere(entry) && unwanted.test(entry))).toList(),
        document);
  }

  private SetupList insert(int index, String name, Renderer setups) {
    List<Entry> more = new ArrayList<>(entries);
    more.add(index, new Entry(document, name, setups));
    return new SetupList(more, document);
  }

  private int indexOf(String name) {
    for (int i = 0; i < entries.size(); i++) {
      if (isHere(entries.get(i)) && entries.get(i).name.equals(name)) {
        return i;
      }
    }
    throw new IllegalArgumentException("the list has no entry '" + name + "'; it has " + names());
  }
}
