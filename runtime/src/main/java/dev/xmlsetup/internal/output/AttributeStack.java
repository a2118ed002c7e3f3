package dev.xmlsetup.internal.output;

import java.util.Arrays;

/** The attributes of all the open elements of one output, the outermost element's first. */
final class AttributeStack {
  private Tag[] names = new Tag[16];
  private String[] values = new String[16];
  private int count;

  /** For each open element, the index of its first attribute. */
  private int[] firstOf = new int[16];

  private int depth;

  void startElement() {
    if (depth == firstOf.length) {
      firstOf = Arrays.copyOf(firstOf, 2 * depth);
    }
    firstOf[depth++] = count;
  }

  void endElement() {
    count = firstOf[--depth];
  }

  /** Adds an attribute to the innermost element. */
  void add(Tag name, String value) {
    if (count == names.length) {
      names = Arrays.copyOf(names, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    names[count] = name;
    values[count++] = value;
  }

  /** Whether the innermost element has an attribute. */
  boolean has(String name) {
    return isAmongFirst(countOfInnermost(), name);
  }

  /** The same without reading the name, as that of a tag is interned. */
  @SuppressWarnings("ReferenceEquality")
  boolean has(Tag attribute) {
    for (int i = firstOf[depth - 1]; i < count; i++) {
      if (names[i].name == attribute.name) {
        return true;
      }
    }
    return false;
  }

  /** The index of the first attribute of the element at a depth. */
  int from(int elementDepth) {
    return firstOf[elementDepth];
  }

  int to(int elementDepth) {
    return elementDepth + 1 < depth ? firstOf[elementDepth + 1] : count;
  }

  Tag name(int index) {
    return names[index];
  }

  String value(int index) {
    return values[index];
  }

  int countOfInnermost() {
    return count - firstOf[depth - 1];
  }

  /** Whether one of the innermost element's first attributes has a name. */
  boolean isAmongFirst(int many, String name) {
    for (int i = firstOf[depth - 1]; i < firstOf[depth - 1] + many; i++) {
      if (names[i].name.equals(name)) {
        return true;
      }
    }
    return false;
  }
}
