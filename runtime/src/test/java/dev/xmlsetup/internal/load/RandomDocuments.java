package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes well-formed documents with every construct that the scanner takes, and then damages them.
 */
final class RandomDocuments {
  private static final List<String> NAMES =
      List.of(
          "a",
          "b",
          "p:a",
          "q:a",
          "eight888",
          "nine99999",
          "sixteen-16.bytes",
          "a-name-with-1-middle-part",
          "a-name-with-2-middle-part",
          "é",
          "p:名前",
          "_x");
  private static final List<String> ATTRIBUTES =
      List.of("k", "id", "p:k", "q:j", "xml:lang", "xml:space", "ü", "a-long-attribute-name");
  private static final List<String> TEXTS =
      List.of(
          "a",
          "some longer text",
          " ",
          "\n",
          "\r\n",
          "\r",
          "\t",
          ">",
          "] ",
          "]] ",
          "é",
          "€",
          "𝑥",
          "\u0085",
          "\u2028",
          "\u007F",
          "\uFFFD",
          "&amp;",
          "&lt;",
          "&gt;",
          "&quot;",
          "&apos;",
          "&#10;",
          "&#13;",
          "&#x9;",
          "&#0065;",
          "&#x1D465;",
          "&eacute;",
          "&nvlt;",
          "&NewLine;",
          "&b.alpha;",
          "&Afr;",
          "- ",
          "? ",
          "/");
  private static final List<String> SPACES = List.of(" ", " ", " ", "\n", "\r\n", "\r", "\t", "  ");
  private static final List<String> DECLARATIONS =
      List.of(
          "",
          "",
          "\n ",
          "<?xml version='1.0'?>",
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n",
          "<?xml\nversion = '1.0'\r\nencoding='utf-8' standalone='no' ?>",
          "<?xml version='1.0' standalone='yes'?>");
  private static final List<String> DOCTYPES =
      List.of(
          "",
          "",
          "<!DOCTYPE a>",
          "<!DOCTYPE a SYSTEM 'my a.dtd'>\n",
          "<!DOCTYPE p:a PUBLIC \"-//A//B C//EN\"\r\n \"a.dtd\" >");

  /** Each name has one of these texts. A text uses only the names before its own. */
  private static final List<String> ENTITY_TEXTS =
      List.of(
          "",
          "plain text",
          "é𝑥",
          "a\nb\tc\r\nd",
          "&#10;&#9;",
          "  two  spaces ",
          "&#34;&#39;",
          "a > b",
          "&lt;&amp;&eacute;",
          "]] ");

  private static final List<String> ENTITIES = List.of("e1", "e-2", "eacute");
  private static final List<String> RARE_DECLARATIONS =
      List.of(
          "<!-- ]> ' -->",
          "<?p ]> \" ?>",
          "<!ELEMENT a (b|é)*>",
          "<!ELEMENT b EMPTY>",
          "<!ENTITY % pe '<!ATTLIST b pe CDATA \"]>\">'>%pe;",
          "<!NOTATION n SYSTEM 'n'>",
          "<!ENTITY unused '<b>]></b>'>",
          "<!ENTITY file SYSTEM 'file.xml'>",
          "");
  private static final List<String> ATTRIBUTE_DECLARATIONS =
      List.of(
          "k CDATA 'é &amp;  k'",
          "id CDATA #REQUIRED",
          "p:k CDATA #FIXED ''",
          "xml:lang CDATA 'en'",
          "t NMTOKENS #IMPLIED",
          "t (one|two) 'two'",
          "t ID #IMPLIED",
          "new NMTOKEN ' n '",
          "xmlns CDATA 'urn:dtd'",
          "xmlns CDATA #FIXED ''",
          "xmlns:p CDATA #FIXED 'urn:dtd'",
          "xmlns:r CDATA 'urn:r' r:k CDATA 'r'");

  private static final List<String> DAMAGE =
      List.of(
          "<",
          ">",
          "&",
          ";",
          "/",
          "'",
          "\"",
          "=",
          ":",
          " ",
          "\r",
          "\n",
          "\0",
          "\1",
          "]]>",
          "--",
          "?>",
          "<!--",
          "<![CDATA[",
          "<?xml ?>",
          "<!DOCTYPE a>",
          "[]",
          "]",
          "[<!ENTITY e1 '&e1;'>]",
          "<!ENTITY e1 '<b/>'>",
          "&e1;",
          "&e-2;",
          "&eacute;",
          "<!ENTITY e1 '&#38;#60;&#13;'>",
          "<!ENTITY e1 ']]'>",
          "<!ENTITY e1 '>'>",
          "<!ENTITY e1 ']]>'>",
          "<!ATTLIST a s:k CDATA ''>",
          "<!ATTLIST a k ID #IMPLIED>",
          "<!ATTLIST a k CDATA '&no;'>",
          "%no;",
          "<!NOTATION n SYSTEM 'n'><!NOTATION n SYSTEM 'n'>",
          "&file;",
          "&unused;",
          " t=' one  two '",
          "[<!ENTITY eacute '<b/>'>]",
          "</a>",
          "<a>",
          "<r:a/>",
          " k=''",
          " xml:id=' a  b'",
          " xml:id='&#9;a'",
          " xmlns:q='urn:p' q:k=''",
          " xmlns:p=''",
          " xmlns:xml='urn:x'",
          " xmlns:xmlns='urn:x'",
          " xmlns='http://www.w3.org/2000/xmlns/'",
          "<xmlns/>",
          "&#0;",
          "&#xD800;",
          "&#xFFFE;",
          "&#x110000;",
          "&#;",
          "&#X41;",
          "&#99999999999;",
          "&no;",
          "\u00C0\u0080",
          "\u00E0\u0080\u0080",
          "\u00ED\u00A0\u0080",
          "\u00EF\u00BF\u00BF",
          "\u00F4\u0090\u0080\u0080",
          "\u00F8\u0090\u0080\u0080",
          "\u0080",
          "1");

  private final Random random;

  /** Whether the document that is being made declares entities. */
  private boolean hasEntities;

  RandomDocuments(long seed) {
    random = new Random(seed);
  }

  /** {@code padding} is the length of a comment before the root. */
  byte[] wellFormed(int padding) {
    hasEntities = random.nextInt(3) == 0;
    String doctype =
        hasEntities
            ? "<!DOCTYPE a" + pick(List.of("", " ", " SYSTEM 'a.dtd' ")) + subset()
            : pick(DOCTYPES);
    return document(padding == 0 ? "" : "<!--" + "x".repeat(padding) + "-->", doctype);
  }

  /** A document that needs some {@link #declarations} in a file. */
  byte[] withDtd(String address) {
    hasEntities = true;
    return document(
        "", "<!DOCTYPE a SYSTEM '" + address + "'" + (random.nextInt(4) == 0 ? subset() : ">"));
  }

  private String subset() {
    return "[" + declarations() + "]" + maybeSpace() + ">";
  }

  private byte[] document(String comment, String doctype) {
    String root = pick(NAMES);
    return ((random.nextInt(8) == 0 ? "\uFEFF" : "")
            + pick(DECLARATIONS)
            + comment
            + misc()
            + doctype
            + misc()
            + "<"
            + root
            + attributes()
            + " xmlns:p='urn:p' xmlns:q='urn:q'>"
            + content(3)
            + "</"
            + root
            + ">"
            + misc())
        .getBytes(UTF_8);
  }

  /** Inserts, drops or changes a few bytes, or cuts the end off. */
  byte[] damaged(byte[] document, int from) {
    StringBuilder bytes = new StringBuilder(new String(document, ISO_8859_1));
    int at = from + random.nextInt(bytes.length() - from);
    switch (random.nextInt(8)) {
      case 0 -> bytes.setLength(at);
      case 1 -> bytes.setCharAt(at, (char) random.nextInt(256));
      case 2, 3 -> bytes.delete(at, at + 1 + random.nextInt(3));
      default -> bytes.insert(at, pick(DAMAGE));
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  /** What a DTD declares. All the entities that a document uses are plain text. */
  String declarations() {
    StringBuilder all = new StringBuilder();
    String earlier = "";
    for (String entity : ENTITIES) {
      String text = pick(ENTITY_TEXTS).replace("&eacute;", entity.equals("eacute") ? "" : "&ouml;");
      all.append("<!ENTITY " + entity + " '" + text + (random.nextBoolean() ? earlier : "") + "'>");
      all.append(maybeSpace())
          .append(pick(RARE_DECLARATIONS).replace("NOTATION n", "NOTATION n" + random.nextInt()));
      earlier = "&" + entity + ";";
    }
    for (String element : NAMES) {
      for (int i = random.nextInt(4); i > 0; i--) {
        all.append("<!ATTLIST " + element + pick(SPACES) + pick(ATTRIBUTE_DECLARATIONS) + ">");
      }
    }
    return all.toString();
  }

  private String content(int depth) {
    StringBuilder content = new StringBuilder();
    for (int i = random.nextInt(5); i > 0; i--) {
      content.append(
          switch (random.nextInt(depth == 0 ? 4 : 8)) {
            case 0, 1 -> text();
            case 2 -> misc();
            case 3 -> "<![CDATA[" + text() + pick(List.of("", "<a>", "]")) + "]]>";
            default -> element(depth - 1);
          });
    }
    return content.toString();
  }

  private String element(int depth) {
    String name = pick(NAMES);
    String start =
        "<"
            + name
            + attributes()
            + pick(
                List.of("", "", "", " xmlns='urn:d'", " xmlns=''", " xmlns:p=\"urn:&#10;é\" z=''"))
            + maybeSpace();
    return random.nextInt(3) == 0
        ? start + "/>"
        : start + ">" + content(depth) + "</" + name + maybeSpace() + ">";
  }

  private String attributes() {
    StringBuilder attributes = new StringBuilder();
    for (String name : ATTRIBUTES) {
      if (random.nextInt(7) == 0) {
        attributes
            .append(pick(SPACES))
            .append(name)
            .append(maybeSpace())
            .append('=')
            .append(maybeSpace());
        attributes.append(random.nextBoolean() ? "'" + text() + "\"'" : "\"" + text() + "\"");
      }
    }
    return attributes + pick(List.of("", "", "", " t='one'", " t='one two'"));
  }

  private String misc() {
    return switch (random.nextInt(6)) {
      case 0 -> "<!--" + text() + "-->";
      case 1 ->
          "<?"
              + pick(List.of("p", "é", "context-directive", "x-ml"))
              + (random.nextBoolean() ? "" : pick(SPACES) + text())
              + "?>";
      case 2 -> pick(SPACES);
      default -> "";
    };
  }

  private String text() {
    return Stream.generate(
            () -> hasEntities && random.nextInt(4) == 0 ? "&" + pick(ENTITIES) + ";." : pick(TEXTS))
        .limit(random.nextInt(5))
        .collect(Collectors.joining());
  }

  private String maybeSpace() {
    return random.nextInt(4) == 0 ? pick(SPACES) : "";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
