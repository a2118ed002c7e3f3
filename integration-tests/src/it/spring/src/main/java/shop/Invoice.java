package shop;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.XmlSetup;

class Invoice {
  private final Prices prices;

  Invoice(Prices prices) {
    this.prices = prices;
  }

  @XmlSetup("line")
  void line(@Att String item, @Att int count, MarkupOut out) {
    out.element("p", item + ": " + count * prices.of(item) + " €");
  }
}
