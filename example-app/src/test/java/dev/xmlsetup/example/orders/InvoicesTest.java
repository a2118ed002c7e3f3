package dev.xmlsetup.example.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Warning;
import dev.xmlsetup.testing.Documents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InvoicesTest {
  private static final Path SAMPLE = Path.of("samples/orders.xml");

  @Test
  void theSampleBecomesIndentedInvoices() {
    List<Warning> warnings = new ArrayList<>();
    assertThat(
            InvoicesRenderer.create()
                .withWarningHandler(warnings::add)
                .renderToString(Input.of(SAMPLE)))
        .isEqualTo(
            """
        <?xml version="1.0" encoding="UTF-8"?>
        <invoices xmlns="urn:example:invoices" xmlns:tax="urn:example:tax" currency="EUR">
          <invoice order="1041">
            <issued>2031-03-04</issued>
            <due>2031-03-18</due>
            <buyer ref="c17">
              <name>North Pier Sailing Club</name>
              <email>office@northpier.example</email>
            </buyer>
            <line article="rope-12" quantity="30">
              <description>Rope, 12 mm</description>
              <net>73.50</net>
              <tax:vat percent="19">13.97</tax:vat>
            </line>
            <line article="tables-31" quantity="1">
              <description>Tide tables &amp; charts</description>
              <net>18.90</net>
              <tax:vat percent="7">1.32</tax:vat>
            </line>
            <total>107.69</total>
            <remark>Deliver <em>before</em> high water.</remark>
          </invoice>
          <!-- Order 1042 was cancelled. -->
          <invoice order="1043">
            <issued>2031-03-05</issued>
            <due>2031-04-05</due>
            <buyer ref="c9">
              <name>Ferry Office</name>
            </buyer>
            <line article="buoy-5" quantity="2">
              <description>Marker buoy</description>
              <net>240.00</net>
              <tax:vat percent="19">45.60</tax:vat>
            </line>
            <total>285.60</total>
          </invoice>
        </invoices>
        """);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPriceThatIsNoNumberFailsWithItsOrdersPlace() {
    Input input = Input.text(Documents.read(SAMPLE).replace("1.2E2", "120,00")).named("orders.xml");
    assertThatThrownBy(() -> InvoicesRenderer.create().renderToString(input))
        .hasMessageContainingAll("orders.xml:18:", "\"120,00\"");
  }
}
