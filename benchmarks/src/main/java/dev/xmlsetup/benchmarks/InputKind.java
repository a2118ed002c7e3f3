package dev.xmlsetup.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The forms in which the same article can come. All give the same output. */
enum InputKind {
  UTF8_BYTES,
  STRING,
  READER,
  LATIN1_BYTES,
  UTF16_BYTES,
  /** An internal subset declares an entity, which the text uses. */
  ENTITY,
  /** An internal subset gives attributes of frequent elements defaults and types. */
  ATTRIBUTE_DEFAULTS,
  /** A file has both kinds of declaration. */
  EXTERNAL_DTD;

  private static final String ENTITIES = "<!ENTITY and ' and '>";
  private static final String ATTRIBUTES =
      """
      <!ATTLIST p xml:space (default|preserve) 'default'>
      <!ATTLIST sec id ID #IMPLIED specific-use CDATA 'web'>
      <!ATTLIST td rowspan CDATA '1' align (left|center|right|char) #IMPLIED>
      <!ATTLIST xref rid IDREFS #IMPLIED>
      """;
  private static final Pattern ROOT = Pattern.compile("<article[\\s>]");
  private static final Pattern UNPARSED_OR_AND = Pattern.compile("(?s)<!\\[CDATA\\[.*?]]>| and ");

  /** A renderer for this kind. One that needs the DTD finds it in the folder. */
  Renderer renderer(Path dtdFolder) throws IOException {
    if (this != EXTERNAL_DTD) {
      return JatsRulesRenderer.create();
    }
    Files.writeString(dtdFolder.resolve("article.dtd"), ENTITIES + ATTRIBUTES);
    return JatsRulesRenderer.create().withLoader(Loader.standard().allowFilesUnder(dtdFolder));
  }

  /** Prepares an article, so that making its input costs next to nothing. */
  Supplier<Input> of(byte[] article, Path dtdFolder) {
    String whole = new String(article, UTF_8);
    String root = whole.substring(ROOT.matcher(whole).results().findFirst().orElseThrow().start());
    String dtd = dtdFolder.resolve("article.dtd").toUri().toString();
    return switch (this) {
      case UTF8_BYTES -> bytes("", root, UTF_8);
      case STRING -> () -> Input.text(root);
      case READER -> () -> Input.of(new StringReader(root));
      case LATIN1_BYTES -> bytes("", withReferencesBeyondLatin1(root), ISO_8859_1);
      case UTF16_BYTES -> bytes("", root, UTF_16);
      case ENTITY -> bytes("<!DOCTYPE article [" + ENTITIES + "]>", withEntity(root), UTF_8);
      case ATTRIBUTE_DEFAULTS -> bytes("<!DOCTYPE article [" + ATTRIBUTES + "]>", root, UTF_8);
      case EXTERNAL_DTD ->
          bytes("<!DOCTYPE article SYSTEM '" + dtd + "'>", withEntity(root), UTF_8);
    };
  }

  private static Supplier<Input> bytes(String doctype, String root, Charset encoding) {
    byte[] bytes =
        ("<?xml version='1.0' encoding='" + encoding + "'?>" + doctype + root).getBytes(encoding);
    return () -> Input.of(bytes);
  }

  private static String withEntity(String root) {
    return UNPARSED_OR_AND
        .matcher(root)
        .replaceAll(found -> found.group().equals(" and ") ? "&and;" : "$0");
  }

  private static String withReferencesBeyondLatin1(String root) {
    return root.codePoints()
        .mapToObj(code -> code <= 0xFF ? Character.toString(code) : "&#" + code + ";")
        .collect(joining());
  }
}
