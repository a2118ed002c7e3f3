package dev.xmlsetup.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.annotations.Format;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JaxpResultsTest {
  private static final String XML =
      "<n:a xmlns:n=\"urn:n\" k=\"𝑥\"><!--c--><?p d?><b>&lt;é</b></n:a>";
  private static final Renderer COPY =
      Lambdas.renderer(
          Format.XML,
          (root, out) ->
              ((MarkupOut) out).doctype(new Doctype("n:a", "", "not-there.dtd")).copy(root));

  @Test
  void everyKindOfResultGetsTheSameDocument(@TempDir Path folder) throws Exception {
    DOMResult dom = new DOMResult();
    StringWriter stream = new StringWriter();
    StringWriter events = new StringWriter();
    XMLOutputFactory stax = XMLOutputFactory.newDefaultFactory();
    Stream.of(
            dom,
            new StAXResult(stax.createXMLStreamWriter(stream)),
            new StAXResult(stax.createXMLEventWriter(events)),
            new StreamResult(folder.resolve("a.xml").toFile()))
        .forEach(result -> COPY.render(Input.text(XML), result));
    assertThat(
            List.of(
                Input.of(new DOMSource(dom.getNode())),
                Input.text(stream.toString()),
                Input.text(events.toString()),
                Input.of(folder.resolve("a.xml"))))
        .allSatisfy(
            input -> assertThat(Loader.standard().load(input).root().toXml()).isEqualTo(XML));
  }

  @Test
  void onlyOneXmlDocumentCanBecomeEvents() {
    assertThatThrownBy(() -> Lambdas.text().render(Input.text(XML), new DOMResult()))
        .hasMessageContaining("only XML");
    assertThatThrownBy(
            () ->
                Lambdas.renderer(Format.XML, (root, out) -> out.raw("<a/><b/>"))
                    .render(Input.text(XML), new DOMResult()))
        .hasMessageContaining("the output for");
  }
}
