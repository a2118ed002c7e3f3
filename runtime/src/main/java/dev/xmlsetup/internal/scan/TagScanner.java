package dev.xmlsetup.internal.scan;

import static dev.xmlsetup.internal.scan.Window.NO_MATCH;
import static dev.xmlsetup.internal.scan.WrittenName.UNBOUND;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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
  private final Expansion expansion;
  private final OpenElements open;
  private final int deepest;
  private final int mostAttributes;

  private @Nullable Dtd dtd;

  // The attributes of the tag that is being read. A value ends where the next starts.
  private WrittenName[] attributes = new WrittenName[8];
  private int[] numbers = new int[8];
  private int[] valueStarts = new int[9];
  private int count;
  private boolean declares;

  TagScanner(
      Window window,
      WrittenNames names,
      OpenElements open,
      TextScanner texts,
      Expansion expansion,
      TreeBuilder builder,
      LoaderRules rules) {
    this.open = open;
    this.expansion = expansion;
    this.window = window;
    this.names = names;
    this.texts = texts;
    this.builder = builder;
    this.values = builder.valueBuffer();
    this.rules = rules;
    this.deepest = rules.limit(Limit.DEPTH);
    this.mostAttributes = Math.min(MOST_ATTRIBUTES, rules.limit(Limit.ATTRIBUTE_COUNT));
  }

  void applyDtd(Dtd declared) {
    dtd = declared;
  }

  /**
   * {@code '<' QName (S Attribute)* S? '/'? '>'}. Starts the element in the tree. One that the
   * loader watches matches only if {@code alsoWatched}.
   */
  int startTag(int from, boolean alsoWatched) {
    byte[] in = window.bytes();
    WrittenName name = names.at(in, from + 1);
    Dtd.Element declared = name == null || open.depth() >= deepest ? null : name.declaredIn(dtd);
    if (name == null || declared == null) {
      return NO_MATCH;
    }
    int line = window.line();
    int column = window.column(from);
    window.skipColumns(name.extraBytes);
    valueStarts[0] = values.size();
    int end = attributes(from + 1 + name.length);
    boolean matches =
        end != NO_MATCH
            && applyDeclarations(declared)
            && (!declares || bindPrefixes())
            && numberAttributes()
            && name.asElement(builder, rules) != UNBOUND
            && (alsoWatched || !name.isWatched());
    if (!expansion.end(matches)) {
      open.scopes.endFrom(open.depth() + 1);
      values.setSize(valueStarts[0]);
      return NO_MATCH;
    }
    builder.start(name.asElement(builder, rules), line, column);
    open.enter(name);
    addAttributes();
    for (Dtd.Attribute attribute : declared.attributes()) {
      if (attribute.declared().isId() && indexOf(attribute.name()) >= 0) {
        builder.declareId(builder.names().get(numbers[indexOf(attribute.name())]));
      }
    }
    return end;
  }

  /** {@code ETag ::= '</' QName S? '>'}, for the open element. The caller then ends that. */
  int endTag(int from) {
    WrittenName name = open.innermost();
    byte[] in = window.bytes();
    int at = from + 2 + name.length;
    if (at >= window.limit() || name.differenceAt(in, from + 2) != 0) {
      return NO_MATCH;
    }
    window.skipColumns(name.extraBytes);
    if (in[at] != '>') {
      at = window.skipSpace(at);
    }
    return in[at] == '>' ? at + 1 : NO_MATCH;
  }

  /** Adds the defaults. A value whose spaces are to be collapsed is left to the full parser. */
  private boolean applyDeclarations(Dtd.Element element) {
    for (Dtd.Attribute attribute : element.attributes()) {
      int index = indexOf(attribute.name());
      String fallback = attribute.declared().defaultValue();
      if (index >= 0 && attribute.declared().isTokenized() && !isCollapsed(index)) {
        return false;
      }
      if (index < 0 && fallback != null) {
        // A handover repeats the declarations, and the full parser would then check their size.
        if (count == mostAttributes
            || (attribute.name().isDeclaration
                && fallback.length() > rules.limit(Limit.ATTRIBUTE_SIZE))
            || !expansion.add(attribute.name().isDeclaration ? 0 : fallback.length() + 1L)) {
          return false;
        }
        values.append(fallback);
        note(attribute.name());
      }
    }
    return true;
  }

  private int indexOf(WrittenName attribute) {
    int index = count - 1;
    while (index >= 0 && !attributes[index].isSameAs(attribute)) {
      index--;
    }
    return index;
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
      if (before == NO_MATCH) {
        return NO_MATCH;
      }
      note(name);
      // The full parser collapses the spaces in an xml:id.
      if (name.isXmlId && !isCollapsed(count - 1)) {
        return NO_MATCH;
      }
    }
  }

  /** Whether a value has no white space but single spaces between words. */
  private boolean isCollapsed(int attribute) {
    byte[] all = values.array();
    int from = valueStarts[attribute];
    int last = valueStarts[attribute + 1] - 1;
    for (int i = from; i <= last; i++) {
      if (XmlNames.isSpace(all[i])
          && (all[i] != ' ' || i == from || i == last || all[i + 1] == ' ')) {
        return false;
      }
    }
    return true;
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
          && !open.scopes.declare(open.depth() + 1, names.prefix(declaredPrefix(i)), value(i))) {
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

  private void addAttributes() {
    if (declares) {
      addDeclarationsFirst();
      return;
    }
    for (int i = 0; i < count; i++) {
      builder.attributeWritten(numbers[i], valueStarts[i]);
    }
  }

  /** The full parser reports them in this order. */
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
