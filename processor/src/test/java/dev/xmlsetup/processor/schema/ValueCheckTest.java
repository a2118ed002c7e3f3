package dev.xmlsetup.processor.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueCheckTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"orders.xsd", "orders.rnc"})
  void aTypeIsComparedThroughRestrictionsListsAndUnions(String schema) {
    Verdicts.check(
        Verdicts.SCHEMAS.resolve(schema),
        """
        @XmlSetup(`order`) void m(@Att LocalDate at) {} => warning Take a LocalDateTime
        @XmlSetup(`order`) void m(@Att Optional<LocalDate> at) {} => warning Take a LocalDateTime
        @XmlSetup(xpath = `order`) void m(@Select(xpath = `@at`) long at) {} => warning an xs:dateTime
        @XmlSetup(`order`) void m(@Att LocalDateTime at, @Att(`at`) Instant b, @Att(`at`) String c) {}
        @XmlSetup(`order`) void m(@Att int id) {} => warning Take a String
        @XmlSetup(`line`) void m(@Att int kind) {} => warning an enum with GOODS, WORK
        @XmlSetup(`line`) void m(@Select(`/price`) int price) {} => strict Take a BigDecimal
        @XmlSetup(`line`) void m(@Select(xpath = `price/text()`) BigInteger price) {} => strict Take a BigDecimal
        @XmlSetup(`order`) void m(@Select(xpath = `line/price`) List<Long> prices) {} => strict Take a BigDecimal
        @XmlSetup(`order`) void m(@Select(`/line/attribute(serial)`) Set<Integer> all) {} => strict Take a long
        @XmlSetup(`line`) void m(@Select(`/price`) double a, @Att int percent, @Att Optional<Integer> count) {}
        @XmlSetup(`line`) void m(@Att boolean percent) {} => strict Take an int
        @XmlSetup(`line`) void m(@Att int limit) {} => strict it can be `none`
        @XmlSetup(`line[@limit!='none']`) void m(@Att int limit) {}
        @XmlSetup(`line`) void m(@Att int limit) {} @XmlSetup(`line[@limit=='none']`) void n() {}
        @XmlSetup(`line`) void m(@Att int sizes) {} => strict is a list
        @XmlSetup(`line`) void m(@Att int code) {} => strict it can be `ABC`
        @XmlSetup(`line`) void m(@Att int remark, @Att UUID code) {}
        record R(@Att int serial) {} @XmlSetup(`order`) void m(@Select(`/line`) List<R> all) {} => strict Take a long
        @XmlSetup(`order`) void m(@Select(xpath = `count(line)`) int a, @Select(`/line/count()`) int b) {}
        @SuppressWarnings(`xmlsetup:wrong-type`) @XmlSetup(`order`) void m(@Att LocalDate at) {}""");
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders.xsd", "orders.rnc"})
  void whatCanBeAbsentOrRepeatNeedsAFittingParameter(String schema) {
    Verdicts.check(
        Verdicts.SCHEMAS.resolve(schema),
        """
        @XmlSetup(`line`) void m(@Att int count) {} => strict Take an Optional<Integer>
        @XmlSetup(`line[@kind=='work' or @count]`) void m(@Att int count) {} => strict @count to be absent
        @XmlSetup(`line`) void m(@Att(defaultValue = `1`) int count, @Att(`count`) String text) {}
        @XmlSetup({`line[@count]`, `line[@count > 1]`}) void m(@Att int count) {}
        @XmlSetup(xpath = `line[@count != '2']`) void m(@Select(xpath = `@count`) int count) {}
        @XmlSetup(`line`) void m(@Att int count) {} @XmlSetup(`line[not(@count)]`) void n() {}
        @XmlSetup(`line[not(@count)]`) void m(@Att int count) {} => warning always fails
        @XmlSetup(`line`) void m(@Select(`./attribute(count, '1')`) int count) {}
        @XmlSetup(`order`) void m(@Select(`/discount`) BigDecimal off) {} => strict discount to be absent
        @XmlSetup(`order`) void m(@Select(xpath = `discount`) XmlNode off) {} => strict Optional<XmlNode>
        @XmlSetup(xpath = `order[discount > 0]`) void m(@Select(xpath = `discount`) BigDecimal off) {}
        @XmlSetup(`order[/discount]`) void m(@Select(`/discount`) BigDecimal off) {}
        @XmlSetup(`order`) void m(@Select(`/discount`) Optional<BigDecimal> a, @Select(`/discount`) String b) {}
        @XmlSetup(`order`) void m(@Select(`/line/price`) BigDecimal one) {} => strict Take a List<BigDecimal>
        @XmlSetup(`order`) void m(@Select(xpath = `.//price`) String one) {} => strict `(.//price)[1]`
        @XmlSetup(`order`) void m(@Select(xpath = `line/price[1]`) String one) {} => strict more than one price
        @XmlSetup(`order`) void m(@Select(xpath = `line/@kind`) Optional<String> one) {} => strict more than one line
        @XmlSetup(`order`) void m(@Select(`/line/price/first()`) double a, @Select(`/line/price[1]`) double b) {}
        @XmlSetup(`order`) void m(@Select(xpath = `(.//price)[1]`) double a, @Select(xpath = `line[1]/price`) double b) {}
        @XmlSetup(`order`) void m(@Select(`/line[@code=='ABC']/price`) double a) {}
        @XmlSetup(`/`) void m(@Select(`descendant::status`) Status a, @Select(xpath = `/order/@at`) Instant b) {}
        @XmlSetup(`price`) void m(@Select(`../attribute(serial)`) long a, @Select(`.`) double b) {}
        @XmlSetup(name = `any`) void m(@Att int count, @Select(`/price`) double b) {}""");
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders.xsd", "orders.rnc"})
  void enumerationsCountForElementsAsForAttributes(String schema) {
    Verdicts.check(
        Verdicts.SCHEMAS.resolve(schema),
        """
        @XmlSetup(`line`) void m(@Att Goods kind) {} => error Add WORK
        @XmlSetup(`line`) void m(@Att Goods kind) {} @XmlSetup(`line[@kind=='work']`) void n() {}
        @XmlSetup(`order/line`) void m(@Att Goods kind) {} @XmlSetup(xpath = `line[@kind!='goods']`) void n() {}
        @XmlSetup(`line[@kind=='work' and @count]`) void n() {} @XmlSetup(`line[@kind=='goods']`) void m(@Att Goods kind) {}
        @XmlSetup(`line[@kind=='work']`) void m(@Att Goods kind) {} => warning Add WORK
        @XmlSetup(`order`) void m(@Select(`/status`) Open status) {} => strict Add PAID_IN_FULL
        @XmlSetup(`order`) void m(@Select(xpath = `status`) Goods status) {} => warning Add OPEN, PAID_IN_FULL
        @XmlSetup(xpath = `order[status = 'open']`) void m(@Select(`/status`) Open status) {}
        @XmlSetup(`status[text()=='open']`) void m(@Select(`.`) Open status) {}
        @XmlSetup(`status[oneof(text(), 'open', 'opne')]`) void m() {} => warning Did you mean open?
        @XmlSetup(xpath = `order[status != 'opne']`) void m() {} => warning status is never 'opne'
        @XmlSetup(xpath = `status[text() = 'opne']`) void m() {} => warning status is never 'opne'
        @XmlSetup(xpath = `status[normalize-space() = 'opne']`) void m() {} => warning status is never 'opne'
        @XmlSetup(`order`) void m(XmlNode n) { n.xpath(`status = 'opne'`); } => warning status is never 'opne'
        @XmlSetup(`order`) void m(XmlNode n) { n.has(`/status[text()=='opne']`); } => warning status is never 'opne'
        @XmlSetup(`line[@kind=3]`) void m() {} => warning @kind is never '3'
        @XmlSetup(`line[@limit=='7' or @limit=='none']`) void m() {}""");
  }

  @Test
  void anXsdHasNilAndDefaultsThatAreNotApplied() {
    Verdicts.check(
        Verdicts.SCHEMAS.resolve("orders.xsd"),
        """
        @XmlSetup(`order`) void m(@Select(`/shipped`) LocalDate day) {} => strict shipped to be nil
        @XmlSetup(`order`) void m(@Select(`/shipped`) Optional<LocalDate> day, @Select(`/shipped`) XmlNode node) {}
        @XmlSetup(`shipped[text()!='']`) void m(@Select(`.`) LocalDate day) {}
        @XmlSetup(`line`) void m(@Att int step) {} => strict defaultValue = `1`
        @XmlSetup(`price[@currency=='USD']`) void m() {} => warning It is one of: EUR""");
  }

  @Test
  void aDtdTellsOfNamesAndNumbersOfChildrenButNotOfItsText() throws IOException {
    Verdicts.check(
        Documents.write(
            folder,
            "t.dtd",
            """
        <!ELEMENT table (caption?, (row+ | group))> <!ELEMENT group (row)> <!ELEMENT row (#PCDATA)> <!ELEMENT caption (#PCDATA)>
        <!ATTLIST row span CDATA "1" width CDATA #IMPLIED id ID #REQUIRED level NMTOKEN #REQUIRED>"""),
        """
        @XmlSetup(`row`) void m(@Att int span, @Att int level, @Att Optional<Double> width, @Select(`.`) int text) {}
        @XmlSetup(`row`) void m(@Att double width) {} => strict @width to be absent
        @XmlSetup(`row`) void m(@Att int id) {} => warning an xs:ID
        @XmlSetup(`table`) void m(@Select(`/row/first()`) XmlNode row) {} => strict row to be absent
        @XmlSetup(`table`) void m(@Select(`descendant::row/first()`) XmlNode row) {}
        @XmlSetup(`table`) void m(@Select(`/row`) String row) {} => strict more than one row
        @XmlSetup(`group`) void m(@Select(`/row`) XmlNode row) {}""");
  }

  @Test
  void aTestMayChooseAVariant() throws IOException {
    Verdicts.check(
        Documents.write(
            folder,
            "v.rnc",
            """
        start = element doc { attribute on { xsd:boolean "true" }?, shape*, element a { element n { xsd:int } }, element b { element n { xsd:date } } }
        shape = element shape { (attribute kind { "circle" }, attribute r { xsd:int }) | (attribute kind { "dot" }) }"""),
        """
        @XmlSetup(`shape[@kind=='circle']`) void m(@Att int r) {}
        @XmlSetup(`shape`) void m(@Att int r) {} => strict @r to be absent
        @XmlSetup(`doc[@on=='1']`) void m() {}
        @XmlSetup(`doc[@on=='0']`) void m() {} => error is never '0'
        @XmlSetup(`n`) void m(@Select(`.`) int n) {} => strict 2026-01-02
        @XmlSetup(`n`) void m(@Select(`.`) int n) {} @XmlSetup(`b/n`) void n(@Select(`.`) LocalDate n) {}""");
  }

  @Test
  void aRecordForAReaderIsCheckedToo() {
    assertThat(
            Javac.compile(
                    List.of(
                        "-Axmlsetup.schemas=" + Verdicts.SCHEMAS,
                        "-Axmlsetup.defaultSchema=orders.xsd"),
                    List.of(),
                    "@XmlRecord(\"order\") record Order(@Att java.time.LocalDate at) {}")
                .tags())
        .containsExactly("wrong-type");
  }
}
