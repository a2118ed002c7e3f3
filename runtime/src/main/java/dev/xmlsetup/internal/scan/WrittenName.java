package dev.xmlsetup.internal.scan;

import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.EightBytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A valid name as its bytes spell it, with the numbers that the tree has for it. */
final class WrittenName {
  /** The number of a name whose prefix is undeclared. */
  static final int UNBOUND = -1;

  final byte[] bytes;
  final int length;
  final Prefix prefix;
  final String local;
  final boolean isDeclaration;
  final boolean isXmlId;

  /** How many more bytes than columns it takes. */
  final int extraBytes;

  // The first and last eight bytes, which are all of nearly every name.
  private final long first;
  private final long last;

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
    byte[] padded = Arrays.copyOf(bytes, length + Long.BYTES);
    this.first = firstBytes(padded, 0, length);
    this.last = lastBytes(padded, 0, length);
  }

  static long firstBytes(byte[] source, int at, int length) {
    return EightBytes.get(source, at)
        & (-1L >>> (Long.SIZE - Byte.SIZE * Math.min(length, Long.BYTES)));
  }

  static long lastBytes(byte[] source, int at, int length) {
    return length > Long.BYTES ? EightBytes.get(source, at + length - Long.BYTES) : 0;
  }

  /** Whether this stands at a place that has at least as many bytes. */
  boolean isAt(byte[] source, int at) {
    return isAt(source, at, firstBytes(source, at, length), lastBytes(source, at, length));
  }

  boolean isAt(byte[] source, int at, long itsFirst, long itsLast) {
    return first == itsFirst
        && last == itsLast
        && (length <= 2 * Long.BYTES || hasMiddleOf(source, at));
  }

  /** The number of an element with this name, in the namespaces that are now in scope. */
  @SuppressWarnings("ReferenceEquality") // URIs are interned
  int asElement(TreeBuilder builder, Rules rules) {
    return prefix.uri() == numberedUri ? number : renumber(builder, rules);
  }

  /** The same for an attribute, which the default namespace does not reach. */
  int asAttribute(TreeBuilder builder, Rules rules) {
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

  private boolean hasMiddleOf(byte[] source, int at) {
    return Arrays.equals(bytes, 0, length, source, at, at + length);
  }

  private int renumber(TreeBuilder builder, Rules rules) {
    String uri = prefix.uri();
    number = uri == null || isDeclaration ? UNBOUND : builder.nameId(prefix.name, local, uri);
    isWatched = uri != null && rules.watches(uri);
    numberedUri = uri;
    return number;
  }
}
