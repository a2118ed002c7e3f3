package dev.xmlsetup.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.EightBytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A valid name as its bytes spell it, with the numbers that the tree has for it. */
@SuppressWarnings("ReferenceEquality") // the parts of names, and URIs, are interned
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

  /** The identity of the DTD that was last asked about this name; null for a document without. */
  private @Nullable Object declaredBy;

  private Dtd.Element declared = Dtd.PLAIN;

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
    this.firstMask = length >= Long.BYTES ? -1 : (1L << (Byte.SIZE * length)) - 1;
    this.secondMask =
        length >= KEY_LENGTH ? -1 : (1L << (Byte.SIZE * Math.max(0, length - Long.BYTES))) - 1;
  }

  /** Whether the first sixteen bytes are these. For a shorter name, that settles it. */
  boolean startsWith(long itsFirst, long itsSecond) {
    return ((first ^ itsFirst) | (second ^ itsSecond)) == 0;
  }

  /** Whether this stands at a place. The source has sixteen bytes from there on. */
  boolean isAt(byte[] source, int at) {
    return startsWith(
            EightBytes.get(source, at) & firstMask,
            EightBytes.get(source, at + Long.BYTES) & secondMask)
        && (length <= KEY_LENGTH || hasRestOf(source, at));
  }

  /** Whether the bytes after the first sixteen stand there too. The source's NUL ends the test. */
  boolean hasRestOf(byte[] source, int at) {
    int same = KEY_LENGTH;
    while (same < length && bytes[same] == source[at + same]) {
      same++;
    }
    return same == length;
  }

  boolean isSameAs(WrittenName other) {
    return local == other.local && prefix.name == other.prefix.name;
  }

  /** The number of an element with this name, in the namespaces that are now in scope. */
  int asElement(TreeBuilder builder, LoaderRules rules) {
    String uri = prefix.uri();
    if (uri != numberedUri) {
      number = uri == null || isDeclaration ? UNBOUND : builder.nameId(prefix.name, local, uri);
      isWatched = uri != null && rules.watches(uri);
      numberedUri = uri;
    }
    return number;
  }

  /** The same for an attribute, which the default namespace does not reach. */
  int asAttribute(TreeBuilder builder, LoaderRules rules) {
    if (!prefix.name.isEmpty()) {
      return asElement(builder, rules);
    }
    if (numberWithoutNamespace == UNBOUND) {
      numberWithoutNamespace = builder.nameId("", local, "");
    }
    return numberWithoutNamespace;
  }

  /** The number of an element that needs nothing but to be started, or else {@code UNBOUND}. */
  int asEverydayElement(@Nullable Object dtd) {
    return prefix.uri() == numberedUri && dtd == declaredBy && !(isWatched || declared.adds())
        ? number
        : UNBOUND;
  }

  /** The number of an attribute, if that is known already, or else {@code UNBOUND}. */
  int asKnownAttribute() {
    if (numberWithoutNamespace != UNBOUND || prefix.name.isEmpty()) {
      return numberWithoutNamespace;
    }
    return prefix.uri() == numberedUri ? number : UNBOUND;
  }

  /** Whether the loader watches the element that was last numbered. */
  boolean isWatched() {
    return isWatched;
  }

  /** What a DTD declares for this element. Null leaves it to the full parser. */
  Dtd.@Nullable Element declaredIn(@Nullable Dtd dtd) {
    Object identity = dtd == null ? null : dtd.identity;
    if (identity != declaredBy) {
      Dtd.Element found = dtd == null ? Dtd.PLAIN : dtd.element(new String(bytes, UTF_8));
      if (found == null) {
        return null;
      }
      declared = found;
      declaredBy = identity;
    }
    return declared;
  }

  /** Whether the DTD that was last asked gives an attribute of this element a type. */
  boolean hasTypedAttributes() {
    return declared.attributes().length > 0;
  }
}
