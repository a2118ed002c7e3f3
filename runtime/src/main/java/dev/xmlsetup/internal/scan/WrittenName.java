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

  /**
   * Stands for a name that has not been read yet. It fails the same test as a known name in another
   * namespace, so the JIT compiler sees that branch taken from the start.
   */
  static final WrittenName UNKNOWN = new WrittenName(new byte[0], new Prefix(""), "", 0);

  private final byte[] bytes;
  final int length;
  final Prefix prefix;
  final String local;
  final int localHash;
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
  private @Nullable WrittenName nextAttribute;
  private int numberWithoutNamespace = UNBOUND;

  /** The identity of the DTD that was last asked about this name; null for a document without. */
  private @Nullable Object declaredBy;

  private Dtd.Element declared = Dtd.PLAIN;

  WrittenName(byte[] bytes, Prefix prefix, String local, int chars) {
    this.bytes = bytes;
    this.length = bytes.length;
    this.prefix = prefix;
    this.local = local;
    this.localHash = local.hashCode();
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

  /** Zero if the first sixteen bytes are these. For a shorter name, that settles it. */
  long differenceFrom(long itsFirst, long itsSecond) {
    return (first ^ itsFirst) | (second ^ itsSecond);
  }

  /**
   * Zero if this stands at a place. The source has sixteen bytes from there on.
   *
   * <p>The differences are combined and not tested one by one. The JIT compiler leaves out a branch
   * that has not been taken yet, and compiles all its callers again once it is.
   */
  long differenceAt(byte[] source, int at) {
    long difference =
        ((EightBytes.get(source, at) & firstMask) ^ first)
            | ((EightBytes.get(source, at + Long.BYTES) & secondMask) ^ second);
    return length <= KEY_LENGTH ? difference : difference | differenceOfRest(source, at);
  }

  /** Whether this and another character stand at a place. */
  boolean isAt(byte[] source, int at, char next) {
    int after = Math.min(at + length, source.length - 1);
    return (differenceAt(source, at) | (source[after] ^ next)) == 0;
  }

  /** The same for the bytes after the first sixteen. The source's NUL is in no name. */
  int differenceOfRest(byte[] source, int at) {
    int difference = 0;
    for (int i = KEY_LENGTH, end = Math.min(length, source.length - at); i < end; i++) {
      difference |= bytes[i] ^ source[at + i];
    }
    return difference;
  }

  boolean isSameAs(WrittenName other) {
    return local == other.local && prefix.name == other.prefix.name;
  }

  /** The attribute that came after this name the last time, which mostly comes again. */
  @Nullable WrittenName nextAttribute() {
    return nextAttribute;
  }

  void noteNextAttribute(WrittenName next) {
    nextAttribute = next;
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
