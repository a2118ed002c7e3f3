package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Fork;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final String XI = "<a xmlns:xi='http://www.w3.org/2001/XInclude'>";

  /** Loads documents that would each fill any heap, and prints the limit that stops each. */
  static final class Bombs {
    private Bombs() {}

    public static void main(String[] arguments) throws IOException {
      Path folder = Path.of(arguments[0]);
      String big = "<!ENTITY big '" + "x".repeat(100_000) + "'>";
      Map<String, Input> bombs = new LinkedHashMap<>();
      bombs.put("DEPTH", endless("", "<a>"));
      bombs.put("ATTRIBUTE_SIZE", endless("<a k='", "x"));
      bombs.put(
          "ATTRIBUTE_COUNT",
          Input.text(
              "<a"
                  + IntStream.range(0, 100_000).mapToObj(i -> " k" + i + "=''").collect(joining())
                  + "/>"));
      bombs.put("TEXT_SIZE in text", endless("<a>", "x"));
      bombs.put("TEXT_SIZE in CDATA", endless("<a><![CDATA[", "x"));
      bombs.put("TEXT_SIZE in a comment", endless("<a><!--", "x"));
      bombs.put("TEXT_SIZE in an instruction", endless("<a><?p ", "x"));
      bombs.put("TEXT_SIZE in a name", endless("<a", "x"));
      bombs.put("TEXT_SIZE in an entity's value", endless("<!DOCTYPE a [<!ENTITY e '", "x"));
      bombs.put("ENTITY_EXPANSION of text", Input.text(laughs("lol") + "]><a>&e9;</a>"));
      bombs.put("ENTITY_EXPANSION of nothing", Input.text(laughs("") + "]><a>&e9;</a>"));
      bombs.put(
          "ENTITY_EXPANSION of elements",
          Input.text(laughs("<b/>x".repeat(100)) + "]><a>&e9;</a>"));
      bombs.put(
          "ENTITY_EXPANSION in attributes",
          Input.text(
              "<!DOCTYPE a ["
                  + big
                  + "]><a"
                  + IntStream.range(0, 5000)
                      .mapToObj(i -> " k" + i + "='&big;&big;'")
                      .collect(joining())
                  + "/>"));
      bombs.put(
          "ENTITY_EXPANSION in a default",
          Input.text(
              "<!DOCTYPE a ["
                  + big
                  + "<!ATTLIST a k CDATA '"
                  + "&big;".repeat(10_000)
                  + "'>]><a/>"));
      bombs.put(
          "ENTITY_EXPANSION by defaults",
          Input.text(
              "<!DOCTYPE a ["
                  + big
                  + "<!ATTLIST b k CDATA '&big;'>]><a>"
                  + "<b/>".repeat(10_000)
                  + "</a>"));
      Documents.write(
          folder,
          "laughs.dtd",
          "<!ENTITY % p0 'lol'>"
              + IntStream.range(1, 12)
                  .mapToObj(
                      i -> "<!ENTITY % p" + i + " '" + ("%p" + (i - 1) + ";").repeat(10) + "'>")
                  .collect(joining()));
      bombs.put(
          "ENTITY_EXPANSION of parameters", Input.text("<!DOCTYPE a SYSTEM 'laughs.dtd'><a/>"));
      for (String leaf : List.of("", "<b/>".repeat(10_000), "x".repeat(100_000))) {
        Path level = Documents.write(folder, leaf.length() + "/0.xml", "<a>" + leaf + "</a>");
        for (int i = 1; i < 10; i++) {
          level =
              Documents.write(
                  level.getParent(),
                  i + ".xml",
                  XI + ("<xi:include href='" + (i - 1) + ".xml'/>").repeat(10) + "</a>");
        }
        bombs.put("INCLUSION of " + leaf.length(), Input.of(level));
      }
      for (String part :
          List.of("<b/>", "<b>" + "x".repeat(1000) + "</b>", "<b" + " ".repeat(1000) + "/>")) {
        byte[] member = Documents.gzip(part.repeat(1_000_000 / part.length()).getBytes(UTF_8));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        packed.write(Documents.gzip("<a>".getBytes(UTF_8)));
        for (int i = 0; i < 1000; i++) {
          packed.write(member);
        }
        bombs.put("UNPACKED_SIZE of " + part.length(), Input.of(packed.toByteArray()));
      }
      bombs.forEach(
          (name, input) ->
              System.out.println(
                  name + ": " + outcome(Loader.standard().allowFilesUnder(folder), input)));
    }

    private static String outcome(Loader loader, Input input) {
      try {
        return "loaded " + loader.load(input).name();
      } catch (LoadException | OutOfMemoryError e) {
        return e.toString();
      }
    }

    private static Input endless(String start, String part) {
      return Input.of(Fork.repeating(start, part.repeat(10_000), Long.MAX_VALUE, ""));
    }

    private static String laughs(String leaf) {
      return "<!DOCTYPE a [<!ENTITY e0 '"
          + leaf
          + "'>"
          + IntStream.range(1, 10)
              .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
              .collect(joining());
    }
  }

  @Test
  void everyBombIsRefusedByNameUnderASmallHeap(@TempDir Path folder) throws Exception {
    assertThat(Fork.run(Fork.of("128m", Bombs.class, folder.toString())).lines())
        .hasSize(22)
        .allSatisfy(line -> assertThat(line).contains("Limit." + line.replaceFirst("[ :].*", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      DEPTH            | 3    | <a><a><a/></a></a>
      ATTRIBUTE_SIZE   | 4    | <a k='1234'/>
      ATTRIBUTE_COUNT  | 2    | <a j='' k=''/>
      TEXT_SIZE        | 4    | <a>12<![CDATA[34]]></a>
      TEXT_SIZE        | 4    | <a><!--1234--></a>
      TEXT_SIZE        | 4    | <a><?p 1234?></a>
      ENTITY_EXPANSION | 8    | <!DOCTYPE a [<!ENTITY e '123'>]><a>&e;&e;</a>
      """)
  void aLimitAllowsItsValueAndNoMore(Limit limit, long value, String xml) {
    assertThat(Loader.standard().withLimit(limit, value).load(Input.text(xml)).root().has("a"))
        .isTrue();
    assertThatThrownBy(() -> Loader.standard().withLimit(limit, value - 1).load(Input.text(xml)))
        .hasMessageContainingAll("<string>:1:", "Limit." + limit);
  }

  @Test
  void theTotalsOfFilesAreAdjustable(@TempDir Path folder) throws IOException {
    Documents.write(folder, "b.xml", "<b/>");
    Loader loader = Loader.standard().allowFilesUnder(folder);
    assertThatThrownBy(
            () ->
                loader
                    .withLimit(Limit.INCLUSION, 100)
                    .load(Input.text(XI + "<xi:include href='b.xml'/></a>")))
        .hasMessageContaining("Limit.INCLUSION");
    assertThatThrownBy(
            () ->
                loader
                    .withLimit(Limit.UNPACKED_SIZE, 3)
                    .load(Input.of(Documents.gzip("<b/>".getBytes(UTF_8)))))
        .hasMessageContaining("Limit.UNPACKED_SIZE");
  }
}
