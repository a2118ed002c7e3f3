package dev.xmlsetup.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.Javac;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputSettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      indent = -1                                                  | cannot be negative
      format = Format.TEXT                                         | would show in TEXT
      format = Format.HTML, indent = 4                             | would show in HTML
      format = Format.HTML, indent = 0, namespaces = @Namespace(prefix = "", uri = "u") | needs format = Format.XML
      namespaces = {@Namespace(prefix = "", uri = "u"), @Namespace(prefix = "", uri = "v")} | The empty prefix is already bound
      """)
  void aSettingThatTheOutputCannotHaveIsAnError(String settings, String problem) {
    Javac compiled =
        Javac.compile(
            "@XmlSetups(format = Format.XML, indent = 2) class Base {} @XmlSetups("
                + settings
                + ") class Style extends Base {}");
    assertThat(compiled.errors()).singleElement().asString().contains("bad-setting", problem);
  }
}
