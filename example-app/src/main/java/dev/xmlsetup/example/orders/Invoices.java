package dev.xmlsetup.example.orders;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Optional;

/**
 * Maps a shop's export of orders to the invoices that its accounting reads. Each order is a record,
 * so the export may be larger than memory. Both vocabularies are invented.
 */
@XmlSetups(
    format = Format.XML,
    indent = 2,
    record = "order",
    xpathNamespace = "urn:example:orders",
    unmatched = Unmatched.WARN,
    namespaces = {
      @Namespace(prefix = "", uri = "urn:example:invoices"),
      @Namespace(prefix = "tax", uri = "urn:example:tax")
    })
public class Invoices {
  private static final int CENTS = 2;

  record Customer(
      @Att String id,
      @Select(xpath = "normalize-space(name)") String name,
      @Select(xpath = "email") Optional<String> email) {}

  record Item(
      @Att String sku,
      @Att(defaultValue = "1") int quantity,
      @Select(xpath = "title") String title,
      @Select(xpath = "price") BigDecimal price,
      @Select(xpath = "price/@vat") BigDecimal vatPercent) {
    BigDecimal net() {
      return price.multiply(BigDecimal.valueOf(quantity)).setScale(CENTS, RoundingMode.HALF_UP);
    }

    BigDecimal vat() {
      return net().multiply(vatPercent).movePointLeft(2).setScale(CENTS, RoundingMode.HALF_UP);
    }
  }

  @XmlSetup(xpath = "/orders")
  void invoices(XmlNode orders, @Att String currency, MarkupOut out) {
    out.xmlDeclaration().start("invoices").declarePrefixes().att("currency", currency);
    out.all(orders, "/order").end();
  }

  @XmlSetup(xpath = "order")
  void invoice(
      XmlNode order,
      @Att String number,
      @Att LocalDate placed,
      @Att(defaultValue = "P14D") Period term,
      @Select(xpath = "customer") Customer customer,
      @Select(xpath = "item") List<Item> items,
      MarkupOut out) {
    out.start("invoice").att("order", number);
    out.element("issued", placed.toString()).element("due", placed.plus(term).toString());
    out.start("buyer").att("ref", customer.id()).element("name", customer.name());
    customer.email().ifPresent(email -> out.element("email", email));
    out.end();
    items.forEach(item -> line(item, out));
    out.element(
        "total",
        items.stream()
            .map(item -> item.net().add(item.vat()))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
    out.apply(order.xpath("note").nodes()).end();
  }

  @XmlSetup(xpath = "order[@state = 'cancelled']")
  void cancelled(@Att String number, MarkupOut out) {
    out.comment(" Order " + number + " was cancelled. ");
  }

  @XmlSetup(xpath = "note")
  void remark(XmlNode note, MarkupOut out) {
    out.element("remark", note);
  }

  @XmlSetup(xpath = "note//b")
  void emphasis(XmlNode bold, MarkupOut out) {
    out.element("em", bold);
  }

  private static void line(Item item, MarkupOut out) {
    out.start("line").att("article", item.sku()).att("quantity", item.quantity());
    out.element("description", item.title()).element("net", item.net());
    out.start("tax:vat").att("percent", item.vatPercent()).text(item.vat()).end().end();
  }
}
