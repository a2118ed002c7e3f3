package dev.xmlsetup.benchmarks;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One ratio that the benchmarks print: the speed of our workload against the fastest of some
 * others.
 */
record Comparison(String title, String ours, List<String> others) {
  static final List<Comparison> ALL =
      List.of(
          new Comparison("against Saxon-HE", "xmlsetup", List.of("saxon-woodstox", "saxon-jdk")),
          new Comparison("against XSLTC", "xmlsetup", List.of("xsltc-woodstox", "xsltc-jdk")),
          new Comparison("against a bare Woodstox scan", "xmlsetup", List.of("scan")),
          new Comparison(
              "the JATS example against Saxon-HE",
              "jats-example",
              List.of("saxon-woodstox", "saxon-jdk")),
          new Comparison("500 setups against 31", "xmlsetup-500", List.of("xmlsetup")),
          new Comparison(
              "documents of 1 KB against Saxon-HE",
              "small/xmlsetup",
              List.of("small/saxon-woodstox")),
          new Comparison(
              "a batch from disk to disk against Saxon-HE",
              "disk/xmlsetup",
              List.of("disk/saxon-woodstox")),
          new Comparison(
              "a file of records against Saxon-HE",
              "records/xmlsetup-records",
              List.of("records/saxon-woodstox")),
          new Comparison(
              "a dump as records against Jackson XML", "dump/xmlsetup", List.of("dump/jackson")),
          new Comparison("a dump as records against JAXB", "dump/xmlsetup", List.of("dump/jaxb")),
          new Comparison(
              "a data style in lpath against Saxon-HE",
              "data/catalog-lpath",
              List.of("data/catalog-saxon")),
          new Comparison(
              "a data style in XPath against Saxon-HE",
              "data/catalog-xpath",
              List.of("data/catalog-saxon")),
          ofInput("a String", InputKind.STRING),
          ofInput("a Reader", InputKind.READER),
          ofInput("ISO-8859-1", InputKind.LATIN1_BYTES),
          ofInput("UTF-16", InputKind.UTF16_BYTES),
          ofInput("an entity", InputKind.ENTITY),
          ofInput("attribute defaults", InputKind.ATTRIBUTE_DEFAULTS),
          ofInput("an external DTD", InputKind.EXTERNAL_DTD));

  private static Comparison ofInput(String title, InputKind kind) {
    return new Comparison(
        title + " against UTF-8 bytes", "input/" + kind, List.of("input/" + InputKind.UTF8_BYTES));
  }

  List<String> workloads() {
    return Stream.concat(Stream.of(ours), others.stream()).toList();
  }

  double ratio(ToDoubleFunction<String> speed) {
    return speed.applyAsDouble(ours) / others.stream().mapToDouble(speed).max().orElseThrow();
  }
}
