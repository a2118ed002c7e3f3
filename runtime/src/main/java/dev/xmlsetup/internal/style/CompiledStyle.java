package dev.xmlsetup.internal.style;

import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.syntax.ElementNames;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Suggestions;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.NameNumbers;
import dev.xmlsetup.trace.SetupInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The classes that render a document, each once and in rising precedence, with their settings
 * resolved. It is immutable. A class's place in that order is its layer.
 */
public final class CompiledStyle {
  private final StyleClass[] classes;

  /**
   * For each layer, the index of the entry that supplies its instance; -1 for an included class.
   */
  private final int[] suppliers;

  private final List<Integer> preparations = new ArrayList<>();
  private final List<Integer> secondDocumentPreparations = new ArrayList<>();
  private final Map<String, Integer> setupsByName = new HashMap<>();
  private final NameNumbers elements;
  private final Candidate[][] layersByElement;
  private final Candidate[] layersForOtherElements;
  private final boolean matchesLeaves;
  private final boolean namesElementsInXPath;
  private final boolean flushesUnknownNodes;
  private final Unmatched unmatched;
  private final @Nullable List<Name> record;

  /**
   * A layer that may have a setup for an element: whether it has any for that very name, and the
   * {@link Wildcards} of those for any name.
   */
  public record Candidate(int layer, StyleClass member, boolean knowsName, long wildcardBits) {}

  /** The entries from {@code firstNamed} on are those listed under the document's name. */
  CompiledStyle(List<StyleEntry> entries, int firstNamed) {
    ClassOrder order = new ClassOrder(entries, firstNamed);
    List<ClassOrder.Member> members = order.byPrecedence();
    classes = new StyleClass[members.size()];
    suppliers = new int[members.size()];
    for (int layer = 0; layer < classes.length; layer++) {
      classes[layer] = members.get(layer).styleClass();
      suppliers[layer] = members.get(layer).supplier();
      addNamedSetups(layer);
    }
    for (ClassOrder.Member member : order.byFirstMention()) {
      addPreparations(members.indexOf(member), member.isListedByName());
    }
    boolean leaves = false;
    boolean xpaths = false;
    for (StyleClass member : classes) {
      leaves |= member.matchesLeaves();
      xpaths |= member.elementNames() != ElementNames.NONE;
    }
    matchesLeaves = leaves;
    namesElementsInXPath = xpaths;
    layersForOtherElements = layersThatMayMatch("*");
    // The document node has the empty name.
    Map<String, Integer> numbers = new HashMap<>(Map.of("", 0));
    for (StyleClass member : classes) {
      for (String name : member.description().names.keySet()) {
        numbers.putIfAbsent(name, numbers.size());
      }
    }
    elements = new NameNumbers(numbers);
    layersByElement = new Candidate[numbers.size()][];
    for (Map.Entry<String, Integer> element : numbers.entrySet()) {
      layersByElement[element.getValue()] = layersThatMayMatch(element.getKey());
    }

    Unmatched lastUnmatched = Unmatched.FLUSH;
    List<Name> lastRecord = null;
    for (StyleEntry entry : entries) {
      ClassFamily family = entry.family();
      lastUnmatched = family.unmatched() == Unmatched.FLUSH ? lastUnmatched : family.unmatched();
      lastRecord = family.record() == null ? lastRecord : family.record();
    }
    unmatched = lastUnmatched;
    record = lastRecord;
    flushesUnknownNodes =
        unmatched == Unmatched.FLUSH && !matchesLeaves && layersForOtherElements.length == 0;
  }

  public int layers() {
    return classes.length;
  }

  public StyleClass layer(int layer) {
    return classes[layer];
  }

  /** Who makes the instance for a layer, given the entries that this style was compiled from. */
  public StyleEntry supplier(int layer, List<StyleEntry> entries) {
    return suppliers[layer] < 0
        ? new StyleEntry(classes[layer].instantiated(), null)
        : entries.get(suppliers[layer]);
  }

  /** Numbers the local names that any of the classes knows. */
  public NameNumbers elements() {
    return elements;
  }

  /**
   * The layers that may have a setup for one of the {@link #elements}, or for an absent one, the
   * highest first. Not to be changed.
   */
  public Candidate[] layersFor(int element) {
    return element == NameNumbers.ABSENT ? layersForOtherElements : layersByElement[element];
  }

  /** A node's {@link Wildcards}. They are worked out only if some setup is for any name. */
  public long wildcardBits(Tree tree, int node) {
    return layersForOtherElements.length == 0 || node == Tree.DOCUMENT
        ? Wildcards.ALL
        : Wildcards.of(tree, node);
  }

  /** Whether all text, and the content of each element that no class knows, is just written. */
  public boolean flushesUnknownNodes() {
    return flushesUnknownNodes;
  }

  /** The {@link SetupId}s of the preparations. A second document gets only those listed for it. */
  public List<Integer> preparations(boolean mainDocument) {
    return mainDocument ? preparations : secondDocumentPreparations;
  }

  /** The {@link SetupId} of the setup with a name, or {@link SetupId#NOTHING}. */
  public int named(String name) {
    return setupsByName.getOrDefault(name, SetupId.NOTHING);
  }

  public int requireNamed(String name) {
    int setup = named(name);
    if (setup == SetupId.NOTHING) {
      throw new IllegalArgumentException(
          "no setup is called '"
              + name
              + "'."
              + Suggestions.didYouMean(
                  name, setupsByName.keySet(), " Give one that name with @XmlSetup(name = ...)."));
    }
    return setup;
  }

  public SetupMethod method(int setup) {
    return classes[SetupId.layer(setup)].methods().get(SetupId.method(setup));
  }

  public SetupInfo info(int setup) {
    return classes[SetupId.layer(setup)].info(SetupId.method(setup));
  }

  /** Whether any setup selects text, comments or instructions. */
  public boolean matchesLeaves() {
    return matchesLeaves;
  }

  /** Whether an XPath in an annotation names an element. */
  public boolean namesElementsInXPath() {
    return namesElementsInXPath;
  }

  public Unmatched unmatched() {
    return unmatched;
  }

  /** The record elements of the last entry that names any, or null. */
  public @Nullable List<Name> record() {
    return record;
  }

  private void addNamedSetups(int layer) {
    List<SetupMethod> methods = classes[layer].methods();
    for (int method = 0; method < methods.size(); method++) {
      if (!methods.get(method).name().isEmpty()) {
        setupsByName.put(methods.get(method).name(), SetupId.of(layer, method));
      }
    }
  }

  private void addPreparations(int layer, boolean listedByName) {
    List<SetupMethod> methods = classes[layer].methods();
    for (int method = 0; method < methods.size(); method++) {
      if (methods.get(method).prepares() && !classes[layer].isReplaced(method)) {
        preparations.add(SetupId.of(layer, method));
        if (listedByName) {
          secondDocumentPreparations.add(SetupId.of(layer, method));
        }
      }
    }
  }

  private Candidate[] layersThatMayMatch(String localName) {
    List<Candidate> layers = new ArrayList<>();
    for (int layer = classes.length - 1; layer >= 0; layer--) {
      ClassDescription type = classes[layer].description();
      boolean knowsName = type.names.containsKey(localName);
      long bits = type.matchesDocument && localName.isEmpty() ? Wildcards.ALL : type.wildcardBits;
      if (knowsName || bits != Wildcards.NONE) {
        layers.add(new Candidate(layer, classes[layer], knowsName, bits));
      }
    }
    return layers.toArray(new Candidate[0]);
  }
}
