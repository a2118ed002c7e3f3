package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.tests.support.Serial;
import dev.xmlsetup.trace.Coverage;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** However a document is rendered, the output is the same. */
class CombinationPropertiesTest {
  private static final int STREAMING_STYLES = 3;
  private static final List<Renderer> STYLES = CombinedStyles.all();
  private static final List<Renderer> SHIPPED = STYLES.stream().map(Serial::copy).toList();
  private static final List<String> NAMES =
      List.of("p", "p", "fn", "box", "x:b", "move", "ref", "other");
  private static final List<String> TEXTS =
      List.of("a", " ", " b  c ", "\n", "&lt;é", "<!--c-->", "<![CDATA[ d]]>");

  @Property(tries = 400, seed = "12")
  void optionsAndTheWayOfLoadingChangeNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Input input = Input.text(document(random));
    String[] selectors = random.nextBoolean() ? new String[] {"teacher"} : new String[0];
    XmlDocument loaded = Loader.standard().load(input);
    String before = loaded.root().toXml();
    for (int style = 0; style < STYLES.size(); style++) {
      Renderer renderer = STYLES.get(style).withSelectors(selectors);
      String expected = renderer.renderToString(loaded);
      for (Renderer same :
          List.of(
              renderer,
              renderer.withTrace(new Coverage()),
              SHIPPED.get(style).withSelectors(selectors))) {
        assertThat(same.renderToString(loaded)).as(before).isEqualTo(expected);
        if (style == STREAMING_STYLES) {
          assertThatThrownBy(() -> same.renderToString(input))
              .hasMessageContaining("one record <rec> at a time");
        } else {
          assertThat(same.renderToString(input)).as(before).isEqualTo(expected);
        }
      }
    }
    assertThat(loaded.root().toXml()).isEqualTo(before);
  }

  /** Here anything may stand anywhere, so records may lack what a setup needs. */
  @Property(tries = 400, seed = "13")
  void recordsGiveTheSameOutputOrTheirError(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names =
        Stream.concat(NAMES.stream(), Stream.of("rec", "rec", "head", "group")).toList();
    Input input = Input.text("<set xmlns:x='urn:n'>" + content(random, names, 3) + "</set>");
    Renderer renderer = STYLES.get(random.nextInt(STREAMING_STYLES));
    String expected = renderer.renderToString(Loader.standard().load(input));
    String[] streamed = new String[1];
    Throwable failure = catchThrowable(() -> streamed[0] = renderer.renderToString(input));
    if (failure == null) {
      assertThat(streamed[0]).isEqualTo(expected);
    } else {
      assertThat(failure.getMessage())
          .containsAnyOf("one record <rec> at a time", "stands between records");
    }
  }

  private static String document(Random random) {
    return "<set xmlns:x='urn:n'><head>"
        + content(random, NAMES, 2)
        + "</head>"
        + records(random, 2)
        + "</set>";
  }

  private static String records(Random random, int depth) {
    StringBuilder xml = new StringBuilder();
    for (int left = random.nextInt(4); left >= 0; left--) {
      xml.append(
          depth > 0 && random.nextInt(4) == 0
              ? "<group>" + records(random, depth - 1) + "</group>"
              : "\n<rec>" + content(random, NAMES, 4) + "</rec>");
    }
    return xml.toString();
  }

  private static String content(Random random, List<String> names, int depth) {
    StringBuilder xml = new StringBuilder();
    for (int left = random.nextInt(5); left > 0; left--) {
      int kind = depth == 0 ? 0 : random.nextInt(12);
      if (kind < 4) {
        xml.append(TEXTS.get(random.nextInt(TEXTS.size())));
      } else if (kind == 4) {
        xml.append(
            "<?context-select begin teacher?>"
                + content(random, names, depth - 1)
                + "<?context-select end?>");
      } else if (kind == 5) {
        xml.append(
            "<?context-include begin teacher?><!--<fn k='1'>extra</fn>--><?context-include end?>");
      } else {
        String name = names.get(random.nextInt(names.size()));
        xml.append("<" + name + " k='" + random.nextInt(4) + "' id='i" + random.nextInt(6) + "'>");
        xml.append(content(random, names, depth - 1) + "</" + name + ">");
      }
    }
    return xml.toString();
  }
}
