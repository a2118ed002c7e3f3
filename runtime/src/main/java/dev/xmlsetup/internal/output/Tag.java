package dev.xmlsetup.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.EightBytes;
import java.net.URL;
import java.util.Arrays;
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

  /** Holds other text in which references are not expanded. */
  static final int RAW_TEXT = 1 << 3;

  /** Holds text with references, and no tags. */
  static final int TEXT_ONLY = 1 << 4;

  /** Takes all the rest of the file for its text. */
  static final int ENDLESS = 1 << 5;

  /** Shows its spaces, and loses a line end right after its start tag. */
  static final int PREFORMATTED = 1 << 6;

  /** Makes a parser skip most start tags. */
  static final int IGNORES_TAGS = 1 << 7;

  /** Holds markup if scripting is off, and raw text if it is on. */
  static final int NOSCRIPT = 1 << 8;

  /** Starts SVG or MathML. */
  static final int FOREIGN = 1 << 9;

  static final int LEAVES_FOREIGN = 1 << 10;
  static final int HOLDS_HTML_IN_SVG = 1 << 11;
  static final int HOLDS_HTML_IN_MATHML = 1 << 12;

  /** Keeps the blocks in it from a paragraph around it. */
  static final int CONTAINER = 1 << 13;

  /** Runs or loads something, or changes how the page is read. */
  static final int ACTIVE = 1 << 14;

  /** An attribute that holds a URL. */
  static final int URL = 1 << 15;

  /** An element or attribute whose URL is shown as a picture. */
  static final int IMAGE = 1 << 16;

  /** Its tags are left out. */
  static final int UNWRITTEN = 1 << 17;

  /** Its content is left out too. */
  static final int MUTES = 1 << 18;

  private static final Map<Integer, String> MEMBERS =
      Map.ofEntries(
          Map.entry(
              VOID,
              " area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr "),
          Map.entry(
              BLOCK,
              " address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section summary table ul xmp "),
          Map.entry(CODE, " script style "),
          Map.entry(RAW_TEXT, " xmp iframe noembed noframes "),
          Map.entry(TEXT_ONLY, " title textarea "),
          Map.entry(ENDLESS, " plaintext "),
          Map.entry(PREFORMATTED, " pre textarea listing "),
          Map.entry(IGNORES_TAGS, " select frameset "),
          Map.entry(NOSCRIPT, " noscript "),
          Map.entry(FOREIGN, " math svg "),
          Map.entry(
              LEAVES_FOREIGN,
              " b big blockquote body br center code dd div dl dt em embed font h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var "),
          Map.entry(HOLDS_HTML_IN_SVG, " foreignobject desc title "),
          Map.entry(HOLDS_HTML_IN_MATHML, " mi mo mn ms mtext "),
          Map.entry(CONTAINER, " button object td th caption template math svg "),
          Map.entry(
              ACTIVE,
              " script style iframe frame frameset object embed applet base meta link form noscript noembed noframes xmp plaintext template textarea select animate set handler "),
          Map.entry(
              URL,
              " href xlink:href src action formaction data poster cite background longdesc altimg "),
          Map.entry(
              IMAGE, " img source image feimage link input mglyph poster background altimg "));

  /** Threads share this without locks: tags are immutable, and a lost entry is made again. */
  private static final @Nullable Tag[] RECENT = new Tag[4096];

  /** Stands for an element whose tags are left out. */
  static final Tag TRANSPARENT = new Tag("span", UNWRITTEN);

  /** Stands for an element that is left out with all that it holds. */
  static final Tag MUTED = new Tag("span", UNWRITTEN | MUTES);

  final String name;

  /** The prefix that XML needs a declaration for, or null. */
  final @Nullable String prefix;

  final boolean isDeclaration;

  private final Markup opening;
  private final Markup closing;
  private final Markup asAttribute;
  private final int traits;

  /** Most tags fit into a word, which is faster to append than an array. */
  private static final class Markup {
    final byte[] bytes;
    private final long word;

    Markup(String text) {
      bytes = text.getBytes(UTF_8);
      word = EightBytes.get(Arrays.copyOf(bytes, Long.BYTES), 0);
    }

    void appendTo(Bytes out) {
      if (bytes.length <= Long.BYTES) {
        out.appendWord(word, bytes.length);
      } else {
        out.append(bytes, 0, bytes.length);
      }
    }
  }

  private Tag(String name, int traits) {
    this.name = name;
    boolean isReserved = name.startsWith("xml:") || name.startsWith("xmlns:");
    this.prefix = isReserved || !name.contains(":") ? null : name.substring(0, name.indexOf(':'));
    this.isDeclaration = name.equals("xmlns") || name.startsWith("xmlns:");

    this.opening = new Markup("<" + name);
    this.closing = new Markup("</" + name + ">");
    this.asAttribute = new Markup(" " + name + "=\"");
    this.traits = traits;
  }

  @SuppressWarnings("ReferenceEquality") // nearly all names are literals, or those of a tree
  static Tag of(String name) {
    int slot = (name.hashCode() * 0x9E3779B9) >>> 21 << 1;
    Tag first = RECENT[slot];
    return first != null && first.name == name ? first : equalOrNew(name, slot);
  }

  /** Writes a start tag up to where its attributes go. */
  void open(Bytes out) {
    opening.appendTo(out);
  }

  int openingLength() {
    return opening.bytes.length;
  }

  void close(Bytes out) {
    closing.appendTo(out);
  }

  /** Writes an attribute up to where its value goes. */
  void startAttribute(Bytes out) {
    asAttribute.appendTo(out);
  }

  int traits() {
    return traits;
  }

  boolean is(int anyOf) {
    return (traits & anyOf) != 0;
  }

  /** Whether HTML takes this for a name, which is given in lower case. */
  boolean isCalled(String lowerCase) {
    return name.equalsIgnoreCase(lowerCase) && name.chars().allMatch(c -> c < 0x80);
  }

  private static Tag equalOrNew(String name, int slot) {
    for (int i = slot; i <= slot + 1; i++) {
      Tag known = RECENT[i];
      if (known != null && known.name.equals(name)) {
        return known;
      }
    }
    return remember(name, slot);
  }

  private static Tag remember(String name, int slot) {
    if (!XmlNames.isQualified(name)) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is not a name for an element or attribute");
    }
    Tag made = new Tag(name.intern(), traitsOf(name));
    RECENT[slot + 1] = RECENT[slot];
    RECENT[slot] = made;
    return made;
  }

  private static int traitsOf(String name) {
    String word = " " + name.toLowerCase(Locale.ROOT) + " ";
    int found = 0;
    for (Map.Entry<Integer, String> trait : MEMBERS.entrySet()) {
      found |= trait.getValue().contains(word) ? trait.getKey() : 0;
    }
    return found;
  }
}
