package dev.xmlsetup.internal.scan;

import static dev.xmlsetup.internal.scan.Window.NO_MATCH;
import static dev.xmlsetup.internal.scan.WrittenName.UNBOUND;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;

/** Start and end tags, with their attributes and namespaces. */
final class TagScanner {
  /**
   * Each attribute is compared with those before it, so a longer tag is left to the full parser.
   */
  private static final int MOST_ATTRIBUTES = 256;

  private final Window window;
  private final WrittenNames names;
  private final TextScanner texts;
  private final TreeBuilder builder;
  private final Bytes values;
  private final LoaderRules rules;
  private final NamespaceScopes scopes = new NamespaceScopes();
  private final int deepest;
  private final int mostAttributes;

  private WrittenName[] open = new WrittenName[16];
  private int depth;

  // The attributes of the tag that is being read. A value ends where the next starts.
  private WrittenName[] attributes = new WrittenName[8];
  private int[] numbers = new int[8];
  private int[] valueStarts = new int[9];
  private int count;
  private boolean declares;

  TagScanner(
      Window window,
      WrittenNames names,
      TextScanner texts,
      TreeBuilder builder,
      LoaderRules rules) {
    this.window = window;
    this.names = names;
    this.texts = texts;
    this.builder = builder;
    this.values = builder.valueBuffer();
    this.rules = rules;
    this.deepest = rules.limit(Limit.DEPTH);
    this.mostAttributes = Math.min(MOST_ATTRIBUTES, rules.limit(Limit.ATTRIBUTE_COUNT));
  }

  /** How many elements are open. */
  int depth() {
    return depth;
  }

  boolean isInWatchedElement() {
    return open[depth - 1].isWatched();
  }

  /**
   * {@code '<' QName (S Attribute)* S? '/'? '>'}. Starts the element in the tree. One that the
   * loader watches matches only if {@code alsoWatched}.
   */
  int startTag(int from, boolean alsoWatched) {
    byte[] in = window.bytes();
    WrittenName name = names.at(in, from + 1);
    if (name == null || depth >= deepest) {
      return NO_MATCH;
    }
    int line = window.line();
    int column = window.column(from);
    window.skipColumns(name.extraBytes);
    int at = from + 1 + name.length;
    if (in[at] != '>') {
      return withAttributes(name, at, line, column, alsoWatched);
    }
    return startElement(name, line, column, alsoWatched) ? at + 1 : NO_MATCH;
  }

  /** {@code ETag ::= '</' QName S? '>'}, for the open element. The caller then ends that. */
  int endTag(int from) {
    WrittenName name = open[depth - 1];
    byte[] in = window.bytes();
    int at = from + 2 + name.length;
    if (at >= window.limit() || !name.isAt(in, from + 2)) {
      return NO_MATCH;
    }
    window.skipColumns(name.extraBytes);
    if (in[at] != '>') {
      at = window.skipSpace(at);
    }
    return in[at] == '>' ? at + 1 : NO_MATCH;
  }

  /** Forgets the open element. */
  void leave() {
    scopes.endFrom(depth--);
  }

  /** Leaves the prefixes unbound for the next document. */
  void close() {
    scopes.endFrom(1);
  }

  private boolean startElement(WrittenName name, int line, int column, boolean alsoWatched) {
    int number = name.asElement(builder, rules);
    if (number == UNBOUND || (name.isWatched() && !alsoWatched)) {
      return false;
    }
    builder.start(number, line, column);
    if (depth == open.length) {
      open = Arrays.copyOf(open, 2 * depth);
    }
    open[depth++] = name;
    return true;
  }

  private int withAttributes(
      WrittenName name, int from, int line, int column, boolean alsoWatched) {
    valueStarts[0] = values.size();
    int end = attributes(from);
    if (end == NO_MATCH
        || (declares && !bindPrefixes())
        || !numberAttributes()
        || !startElement(name, line, column, alsoWatched)) {
      scopes.endFrom(depth + 1);
      values.setSize(valueStarts[0]);
      return NO_MATCH;
    }
    if (declares) {
      addDeclarationsFirst();
    } else {
      for (int i = 0; i < count; i++) {
        builder.attributeWritten(numbers[i], valueStarts[i]);
      }
    }
    return end;
  }

  /** {@code (S QName S? '=' S? AttValue)* S? '/'? '>'} */
  private int attributes(int from) {
    byte[] in = window.bytes();
    count = 0;
    declares = false;
    for (int before = from; ; ) {
      int at = window.skipSpace(before);
      if (in[at] == '>') {
        return at + 1;
      }
      if (in[at] == '/') {
        return in[at + 1] == '>' ? at + 2 : NO_MATCH;
      }
      WrittenName name = at == before || count == mostAttributes ? null : names.at(in, at);
      if (name == null) {
        return NO_MATCH;
      }
      window.skipColumns(name.extraBytes);
      at = window.skipSpace(at + name.length);
      before = in[at] == '=' ? texts.value(window.skipSpace(at + 1)) : NO_MATCH;
      if (before == NO_MATCH || (name.isXmlId && hasSpace(valueStarts[count]))) {
        return NO_MATCH;
      }
      note(name);
    }
  }

  /** The full parser normalises the spaces in an {@code xml:id}. */
  private boolean hasSpace(int valueStart) {
    for (int i = valueStart; i < values.size(); i++) {
      if (values.array()[i] == ' ') {
        return true;
      }
    }
    return false;
  }

  private void note(WrittenName attribute) {
    if (count == attributes.length) {
      attributes = Arrays.copyOf(attributes, 2 * count);
      numbers = Arrays.copyOf(numbers, 2 * count);
      valueStarts = Arrays.copyOf(valueStarts, 2 * count + 1);
    }
    attributes[count++] = attribute;
    valueStarts[count] = values.size();
    declares |= attribute.isDeclaration;
  }

  private boolean bindPrefixes() {
    for (int i = 0; i < count; i++) {
      if (attributes[i].isDeclaration
          && !scopes.declare(depth + 1, names.prefix(declaredPrefix(i)), value(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns false if a prefix is undeclared, or two attributes are one name in one namespace. */
  @SuppressWarnings("ReferenceEquality") // local names are interned
  private boolean numberAttributes() {
    for (int i = 0; i < count; i++) {
      WrittenName name = attributes[i];
      numbers[i] =
          name.isDeclaration
              ? builder.declarationId(declaredPrefix(i))
              : name.asAttribute(builder, rules);
      if (numbers[i] == UNBOUND) {
        return false;
      }
      for (int before = 0; before < i; before++) {
        if (attributes[before].local == name.local && uriOf(before).equals(uriOf(i))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The full parser tells them in this order. */
  private void addDeclarationsFirst() {
    int base = valueStarts[0];
    byte[] written = Arrays.copyOfRange(values.array(), base, values.size());
    values.setSize(base);
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < count; i++) {
        if (attributes[i].isDeclaration == (pass == 0)) {
          int start = values.size();
          values.append(written, valueStarts[i] - base, valueStarts[i + 1] - base);
          builder.attributeWritten(numbers[i], start);
        }
      }
    }
  }

  private String declaredPrefix(int attribute) {
    return attributes[attribute].prefix.name.isEmpty() ? "" : attributes[attribute].local;
  }

  private String value(int attribute) {
    return values.string(valueStarts[attribute], valueStarts[attribute + 1]);
  }

  private String uriOf(int attribute) {
    return builder.names().get(numbers[attribute]).uri();
  }
}
