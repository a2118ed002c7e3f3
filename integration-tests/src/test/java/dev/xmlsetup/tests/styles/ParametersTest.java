package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xmlsetup.Input;
import dev.xmlsetup.Location;
import dev.xmlsetup.Out;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  enum Kind {
    ALPHA_LOWER,
    BULLET
  }

  record Person(
      XmlNode self,
      @Att int age,
      @Select("/name") String name,
      @Select("/person") List<Person> children,
      @Att(defaultValue = "bullet") Kind kind) {
    @Override
    public String toString() {
      return self.tag() + " " + name + age + kind + children;
    }
  }

  @XmlSetups(format = Format.TEXT)
  static class Typed {
    @XmlSetup("att")
    void attributes(
        @Att("i") int i,
        Out out,
        @Att long l,
        @Att double d,
        XmlNode node,
        @Att boolean b,
        @Att BigDecimal big,
        @Att Kind kind,
        @Att String missing,
        @Att(defaultValue = "7") int seven,
        @Att(value = "gone", defaultValue = "x") String x) {
      out.text(List.of(node.tag(), i, l, d, b, big, kind, missing, seven, x).toString());
    }

    @XmlSetup("opt")
    void optional(
        @Att Optional<Integer> i,
        @Att Optional<String> s,
        @Att Optional<Kind> kind,
        @Select("/v") Optional<Double> v,
        @Select("/v") Optional<XmlNode> node,
        @Select("/person") Optional<Person> person,
        Out out) {
      out.text(List.of(i, s, kind, v, node.map(XmlNode::tag), person).toString());
    }

    @XmlSetup("sel")
    void selected(
        @Select("/v") int first,
        @Select("/v") List<Long> all,
        @Select("/v/count()") int count,
        @Select("/v[-1]") XmlNode last,
        @Select("/none") String none,
        @Select(value = "/none", defaultValue = "no") boolean flag,
        Out out) {
      out.text(List.of(first, all, count, last.text(), none, flag).toString());
    }

    @XmlSetup("family")
    void family(@Select("/person") Person head, Out out) {
      out.text(head.toString());
    }

    @XmlSetup("io")
    static void throwing() throws IOException {
      throw new IOException("disk on fire");
    }
  }

  private static String render(String xml) {
    return ParametersTest_TypedRenderer.create().renderToString(Input.text(xml));
  }

  @Test
  void attributesConvert() {
    assertThat(
            render("<att i=' 3 ' l='9000000000' d='1e-2' b='yes' big='0.10' kind='alpha-lower'/>"))
        .isEqualTo("[att, 3, 9000000000, 0.01, true, 0.10, ALPHA_LOWER, , 7, x]");
  }

  @Test
  void optionalsTellAbsentFromEmpty() {
    assertThat(render("<opt/>")).isEqualTo(Collections.nCopies(6, Optional.empty()).toString());
    assertThat(render("<opt i='1' s='' kind='BULLET'><v>2.5</v></opt>"))
        .isEqualTo(
            "[Optional[1], Optional[], Optional[BULLET], Optional[2.5], Optional[v], Optional.empty]");
  }

  @Test
  void selectionsConvert() {
    assertThat(render("<sel><v>1</v><v>\n2</v></sel>")).isEqualTo("[1, [1, 2], 2, \n2, , false]");
  }

  @Test
  void recordsNest() {
    assertThat(
            render(
                "<family><person age='60'><name>A</name><person age='30' kind='alpha_lower'><name>B</name></person></person></family>"))
        .isEqualTo("person A60BULLET[person B30ALPHA_LOWER[]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      <att/>                                               ; @i is absent
      <att i='3000000000'/>                                ; @i is "3000000000", which is not an int
      <att i='1' l='1' d='1d'/>                            ; which is not a double
      <att i='1' l='1' d='1' b='maybe'/>                   ; which is not one of true, false
      <att i='1' l='1' d='1' b='1' big='1' kind='roman'/>  ; which is not one of ALPHA_LOWER, BULLET
      <opt i='x'/>                                          ; which is not an int
      <sel><v>1</v><v>x</v></sel>                          ; @Select("/v") is "x"
      <family/>                                            ; @Select("/person") selects nothing
      """)
  void badValuesFailTheRender(String xml, String message) {
    assertThatThrownBy(() -> render(xml))
        .isInstanceOf(RenderException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFailureNamesFileLineColumnPathAndSetupAndKeepsItsCause(@TempDir Path folder)
      throws IOException {
    Path file = Documents.write(folder, "doc.xml", "<doc>\n<a/><b>\n  <io/></b></doc>");
    RenderException thrown =
        catchThrowableOfType(
            RenderException.class,
            () -> ParametersTest_TypedRenderer.create().renderToString(Input.of(file)));
    assertThat(thrown)
        .hasMessage(
            file
                + ":3:3: disk on fire\n  at element /doc/b[1]/io[1]\n  in setup dev.xmlsetup.tests.styles.ParametersTest.Typed.throwing")
        .hasCauseExactlyInstanceOf(IOException.class);
    assertThat(thrown.location()).isEqualTo(new Location(file.toString(), 3, 3));
  }

  @Test
  void blankIsAbsentForEveryTypeButString() {
    assertThat(render("<opt i='' s=' ' kind=' '><v>\n</v></opt>"))
        .isEqualTo(
            "[Optional.empty, Optional[ ], Optional.empty, Optional.empty, Optional[v], Optional.empty]");
    assertThat(render("<att i='1' l='1' d='1' b='1' big='1' kind='bullet' seven=' ' gone=''/>"))
        .endsWith(", 7, ]");
    assertThat(render("<sel><v>1</v><v/><none/></sel>")).isEqualTo("[1, [1], 2, , , false]");
    assertThatThrownBy(() -> render("<att i=' '/>")).hasMessageContaining("@i");
  }
}
