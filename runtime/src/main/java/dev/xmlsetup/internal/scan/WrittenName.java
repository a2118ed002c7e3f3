package dev.xmlsetup.internal.scan;

import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.EightBytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A valid name as its bytes spell it, with the numbers that the tree has for it. */
final class WrittenName {
  /** The number of a name whose prefix is undeclared. */
  static final int UNBOUND = -1;

  /** How many of a name's bytes are compared at once. */
  static final int KEY_LENGTH = 2 * Long.BYTES;

  private final byte[] bytes;
  final int length;
  final Prefix prefix;
  final String local;
  final boolean isDeclaration;
  final boolean isXmlId;

  /** How many more bytes than columns it takes. */
  final int extraBytes;

  // The first sixteen bytes, filled up with zeros, and which of those belong to the name.
  private final long first;
  private final long second;
  private final long firstMask;
  private final long secondMask;

  private @Nullable String numberedUri;
  private int number = UNBOUND;
  private boolean isWatched;
  private int numberWithoutNamespace = UNBOUND;

  WrittenName(byte[] bytes, Prefix prefix, String local, int chars) {
    this.bytes = bytes;
    this.length = bytes.length;
    this.prefix = prefix;
    this.local = local;
    this.isDeclaration = (prefix.name.isEmpty() ? local : prefix.name).equals("xmlns");
    this.isXmlId = prefix.name.equals("xml") && local.equals("id");
    this.extraBytes = length - chars;
    byte[] padded = Arrays.copyOf(bytes, KEY_LENGTH);
    this.first = EightBytes.get(padded, 0);
    this.second = EightBytes.get(padded, Long.BYTES);
    Arrays.fill(padded, 0, Math.min(length, KEY_LENGTH), (byte) -1);
    this.firstMask = EightBytes.get(padded, 0);
    this.secondMask = EightBytes.get(padded, Long.BYTES);
  }

  /** Whether the first sixteen bytes are these. For a shorter name, that settles it. */
  boolean startsWith(long itsFirst, long itsSecond) {
    return ((first ^ itsFirst) | (second ^ itsSecond)) == 0;
  }

  /** Whether this stands at a place that has at least as many bytes. */
  boolean isAt(byte[] source, int at) {
    return startsWith(
            EightBytes.get(source, at) & firstMask,
            EightBytes.get(source, at + Long.BYTES) & secondMask)
        && (length <= KEY_LENGTH || hasRestOf(source, at));
  }

  /** The number of an element with this name, in the namespaces that are now in scope. */
  @SuppressWarnings("ReferenceEquality") // URIs are interned
  int asElement(TreeBuilder builder, LoaderRules rules) {
    return prefix.uri() == numberedUri ? number : renumber(builder, rules);
  }

  /** The same for an attribute, which the default namespace does not reach. */
  int asAttribute(TreeBuilder builder, LoaderRules rules) {
    if (numberWithoutNamespace != UNBOUND) {
      return numberWithoutNamespace;
    }
    if (!prefix.name.isEmpty()) {
      return asElement(builder, rules);
    }
    numberWithoutNamespace = builder.nameId("", local, "");
    return numberWithoutNamespace;
  }

  /** Whether the loader watches the element that was last numbered. */
  boolean isWatched() {
    return isWatched;
  }

  private boolean hasRestOf(byte[] source, int at) {
    for (int i = KEY_LENGTH; i < length; i++) {
      if (bytes[i] != source[at + i]) {
        return false;
      }
    }
    return true;
  }

  private int renumber(TreeBuilder builder, LoaderRules rules) {
    String uri = prefix.uri();
    number = uri == null || isDeclaration ? UNBOUND : builder.nameId(prefix.name, local, uri);
    isWatched = uri != null && rules.watches(uri);
    numberedUri = uri;
    return number;
  }
}
