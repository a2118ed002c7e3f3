package dev.xmlsetup.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.syntax.XmlNames;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A checked name of an element or attribute, encoded once, with what HTML makes of it. */
final class Tag {
  static final int VOID = 1;

  /** Ends an open paragraph. */
  static final int BLOCK = 1 << 1;

  /** Holds code, in which references are not expanded. */
  static final int CODE = 1 << 2;

  static final int FOREIGN = 1 << 3;

  /** Shows its spaces, and loses a line end right after its start tag. */
  static final int PREFORMATTED = 1 << 4;

  /** May make a browser read its content otherwise than it was written. */
  static final int FRAGILE = 1 << 5;

  /** Keeps the blocks in it from a paragraph around it. */
  static final int CONTAINER = 1 << 6;

  /** Runs or loads something, or changes how the page is read. */
  static final int ACTIVE = 1 << 7;

  static final int URL = 1 << 8;

  private static final Map<Integer, String> MEMBERS =
      Map.of(
          VOID, " area base br col embed hr img input link meta param source track wbr ",
          BLOCK,
              " address article aside blockquote center dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table ul ",
          CODE, " script style ",
          FOREIGN, " math svg ",
          PREFORMATTED, " pre textarea listing ",
          FRAGILE, " noscript select textarea title xmp iframe noembed noframes frameset ",
          CONTAINER, " button object td th caption template math svg ",
          ACTIVE,
              " script style iframe frame frameset object embed applet base meta link form noscript noembed noframes xmp plaintext template textarea select animate set handler ",
          URL,
              " href xlink:href src action formaction data poster cite background longdesc altimg ");

  /** Threads share this without locks: tags are immutable, and a lost entry is made again. */
  private static final @Nullable Tag[] RECENT = new Tag[4096];

  /** Stands for an element whose tags are left out. */
  static final Tag TRANSPARENT = new Tag("span");

  final String name;

  /** The prefix that XML needs a declaration for, or null. */
  final @Nullable String prefix;

  final byte[] opening;
  final byte[] closing;
  final byte[] asAttribute;
  private final int traits;

  private Tag(String name) {
    if (!XmlNames.isQualified(name)) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is not a name for an element or attribute");
    }
    this.name = name;
    boolean isReserved = name.startsWith("xml:") || name.startsWith("xmlns:");
    this.prefix = isReserved || !name.contains(":") ? null : name.substring(0, name.indexOf(':'));
    this.opening = ("<" + name).getBytes(UTF_8);
    this.closing = ("</" + name + ">").getBytes(UTF_8);
    this.asAttribute = (" " + name + "=\"").getBytes(UTF_8);
    String word = " " + name.toLowerCase(Locale.ROOT) + " ";
    int found = 0;
    for (Map.Entry<Integer, String> trait : MEMBERS.entrySet()) {
      found |= trait.getValue().contains(word) ? trait.getKey() : 0;
    }
    this.traits = found;
  }

  static Tag of(String name) {
    int slot = (name.hashCode() * 0x9E3779B9) >>> 21 << 1;
    Tag first = RECENT[slot];
    return first != null && first.name.equals(name) ? first : secondOrNew(name, slot);
  }

  private static Tag secondOrNew(String name, int slot) {
    Tag second = RECENT[slot + 1];
    if (second != null && second.name.equals(name)) {
      return second;
    }
    Tag made = new Tag(name);
    RECENT[slot + 1] = RECENT[slot];
    RECENT[slot] = made;
    return made;
  }

  int traits() {
    return traits;
  }

  boolean is(int anyOf) {
    return (traits & anyOf) != 0;
  }
}
