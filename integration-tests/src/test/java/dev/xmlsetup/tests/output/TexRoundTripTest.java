package dev.xmlsetup.tests.output;

import static dev.xmlsetup.tests.output.TexScript.tex;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.TexOut;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Any text, cut up by any markup, reads back as the same text by TeX's rules. */
class TexRoundTripTest {
  enum Place {
    RUNNING,
    AFTER_COMMAND,
    ARGUMENT,
    ENVIRONMENT,
    OPTION,
    FRAGMENT
  }

  record Piece(Place place, String text) {
    void write(TexOut out) {
      switch (place) {
        case RUNNING -> out.text(text);
        case AFTER_COMMAND -> out.command("mark").text(text);
        case ARGUMENT -> out.command("mark").argument(text);
        case ENVIRONMENT -> out.start("mark").text(text).end();
        case OPTION -> out.command("mark").option("key", text).endOptions();
        case FRAGMENT -> out.write(out.capture(() -> out.text(text)));
      }
    }
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> any = Arbitraries.integers().between(' ', 0x7F).map(Character::toString);
    return Arbitraries.oneOf(
            any,
            Arbitraries.of("-", "[", "]", " ", "\n", "\t", "a", "\\", "^", "é", "\ufffd", "𝑥"))
        .list()
        .ofMaxSize(8)
        .map(characters -> String.join("", characters));
  }

  @Provide
  Arbitrary<List<Piece>> pieces() {
    return Combinators.combine(Arbitraries.of(Place.class), texts())
        .as(Piece::new)
        .list()
        .ofMaxSize(6);
  }

  @Property(seed = "20260101", tries = 3000)
  void textReadsBack(@ForAll("pieces") List<Piece> pieces) {
    String tex = tex(out -> pieces.forEach(piece -> piece.write(out)));
    String text = pieces.stream().map(Piece::text).collect(joining());
    assertThat(collapsed(new TexReader(tex).read())).as(tex).isEqualTo(collapsed(text));
  }

  @Property(seed = "20260101")
  void differentIdsGiveDifferentSafeLabels(
      @ForAll("texts") String id, @ForAll("texts") String more) {
    String label = tex(out -> out.label(id));
    assertThat(label).matches("\\[[A-Za-z0-9.][A-Za-z0-9.+-]*]");
    assertThat(tex(out -> out.label(id + more)).equals(label)).isEqualTo(more.isEmpty());
    assertThat(tex(out -> out.label(label.substring(1, label.length() - 1))).equals(label))
        .isEqualTo(label.equals("[" + id + "]"));
  }

  @Test
  void theReaderSeesWhatTexWouldGetWrong() {
    assertThat(new TexReader("a--b-{}-c\\mark d").read()).isEqualTo("a–b–cd");
    for (String broken :
        List.of("50%", "a\n\nb", "\\marka", "\\mark [a]", "{", "}", "a~b", "\\mark[key=a,b]")) {
      assertThatThrownBy(() -> new TexReader(broken).read())
          .as(broken)
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  private static String collapsed(String text) {
    return text.replaceAll("[ \t\n]+", " ").strip();
  }

  /** Reads by TeX's rules. Each mark prints the value of its option "key", if it has one. */
  private static final class TexReader {
    private static final Pattern COMMAND = Pattern.compile("\\\\(\\p{L}+) *\n?");
    private static final Pattern BARE_VALUE = Pattern.compile("[A-Za-z0-9.:*-]*");
    private static final Map<String, String> SYMBOLS =
        Map.of(
            "textbackslash",
            "\\",
            "textbar",
            "|",
            "textasciitilde",
            "~",
            "textasciicircum",
            "^",
            "textplus",
            "+");

    private final StringBuilder text = new StringBuilder();
    private String rest;
    private boolean afterHyphen;

    TexReader(String tex) {
      rest = tex;
    }

    String read() {
      require(!Pattern.compile("\n *\n").matcher(rest).find());
      group();
      require(rest.isEmpty());
      return text.toString();
    }

    private void group() {
      while (!rest.isEmpty() && !rest.startsWith("}")) {
        Matcher command = COMMAND.matcher(rest);
        if (command.lookingAt()) {
          take(command.end());
          command(command.group(1));
        } else if (skip("{")) {
          group();
          require(skip("}"));
        } else {
          boolean escaped = skip("\\");
          String character = take(1);
          require((escaped ? "#$%&_{}" : "#$%&_^~|\u007f\ufffd").contains(character) == escaped);
          print(character);
        }
      }
    }

    private void command(String name) {
      afterHyphen = false;
      switch (name) {
        case "relax" -> {}
        case "hbox" -> require(skip("{}"));
        case "char" -> print(Character.toString(Integer.parseInt(take(rest.indexOf('{')))));
        case "mark", "startmark", "stopmark" -> options();
        default -> {
          require(SYMBOLS.containsKey(name));
          print(SYMBOLS.get(name));
        }
      }
    }

    private void options() {
      if (skip("[key={")) {
        group();
        require(skip("}]"));
      } else if (skip("[key=")) {
        String value = take(rest.indexOf(']'));
        require(BARE_VALUE.matcher(value).matches() && !value.contains("--") && skip("]"));
        text.append(value);
      }
      afterHyphen = false;
      require(!rest.stripLeading().startsWith("["));
    }

    private void print(String character) {
      if (afterHyphen && character.equals("-")) {
        text.setCharAt(text.length() - 1, '–');
      } else {
        text.append(character);
      }
      afterHyphen = character.equals("-");
    }

    private boolean skip(String expected) {
      return rest.startsWith(expected) && !take(expected.length()).isEmpty();
    }

    private String take(int length) {
      String taken = rest.substring(0, length);
      rest = rest.substring(length);
      return taken;
    }

    private void require(boolean holds) {
      if (!holds) {
        throw new IllegalArgumentException("TeX would stumble before: " + rest);
      }
    }
  }
}
