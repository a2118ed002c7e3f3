package dev.xmlsetup.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a lossless loader keeps of a document beside the {@link Spelling} of its nodes.
 *
 * @param original the tree as it was loaded
 * @param declaration the XML declaration with any byte order mark, or ""
 * @param outside the DOCTYPE and the white space around the root element
 * @param runs by the number of their first node
 * @param dtd gives the attributes that the DTD declares for an element, by their names
 * @param lineEnd the one that most lines have
 * @param isOnlyAscii whether the declaration allows no other characters
 */
public record WrittenSource(
    Tree original,
    String declaration,
    List<Outside> outside,
    Map<Integer, Run> runs,
    Function<String, Map<String, DeclaredAttribute>> dtd,
    String lineEnd,
    boolean isVersion11,
    boolean isOnlyAscii) {
  /** Something that is not a node, and the number of the node that follows it. */
  public record Outside(String text, int beforeNode) {}

  /** A text whose entities have brought markup, and the number that follows its nodes. */
  public record Run(String text, int afterNode) {}

  /** A parser collapses the spaces in the value of an attribute that {@code isTokenized}. */
  public record DeclaredAttribute(
      @Nullable String defaultValue, boolean isTokenized, boolean isId) {}

  /** This without the first line end of the white space before a child of the document node. */
  WrittenSource withoutLineEndBefore(int node) {
    List<Outside> changed = new ArrayList<>(outside);
    for (int i = 0; i < changed.size(); i++) {
      if (changed.get(i).beforeNode == node) {
        changed.set(i, new Outside(changed.get(i).text.replaceFirst("^[ \t]*\r?\n", ""), node));
        break;
      }
    }
    return new WrittenSource(
        original, declaration, changed, runs, dtd, lineEnd, isVersion11, isOnlyAscii);
  }

  public boolean isSameAs(@Nullable WrittenSource other) {
    return other != null && original.equals(other.original);
  }
}
