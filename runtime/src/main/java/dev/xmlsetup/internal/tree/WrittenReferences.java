package dev.xmlsetup.internal.tree;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The text and attribute values that held references, as they were written. */
public final class WrittenReferences {
  private final Map<String, Form> forms = new HashMap<>();
  private final Map<String, Optional<String>> meanings = new HashMap<>();

  /**
   * A source, and the replacement text of each entity that it needs. That is empty for a name which
   * every loader knows.
   */
  public record Form(String source, Map<String, Optional<String>> entities) {}

  /** Of a text node or, with a name, of an attribute; null if nothing was kept. */
  public @Nullable Form get(int node, String attribute) {
    return forms.isEmpty() ? null : forms.get(node + " " + attribute);
  }

  /**
   * Keeps a form, unless one of its entities means something else in another file of the document.
   */
  public void put(int node, String attribute, Form form) {
    for (Map.Entry<String, Optional<String>> entity : form.entities.entrySet()) {
      if (!meanings
          .computeIfAbsent(entity.getKey(), form.entities::get)
          .equals(entity.getValue())) {
        return;
      }
    }
    forms.put(node + " " + attribute, form);
  }

  public void remove(int node, String attribute) {
    if (!forms.isEmpty()) {
      forms.remove(node + " " + attribute);
    }
  }

  /** Forgets the nodes from one on, whose numbers are about to be used again. */
  void removeFrom(Tree tree, int first) {
    for (int node = first; !forms.isEmpty() && node < tree.size(); node++) {
      remove(node, "");
      for (int i = tree.attFrom(node); i < tree.attTo(node); i++) {
        remove(node, tree.attName(i).qualified());
      }
    }
  }

  void clear() {
    forms.clear();
    meanings.clear();
  }

  WrittenReferences copy() {
    WrittenReferences copy = new WrittenReferences();
    if (!forms.isEmpty()) {
      copy.forms.putAll(forms);
      copy.meanings.putAll(meanings);
    }
    return copy;
  }
}
