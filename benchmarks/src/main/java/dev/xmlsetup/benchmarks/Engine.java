package dev.xmlsetup.benchmarks;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import java.io.OutputStream;

/** Renders bytes in memory to bytes in memory. An instance serves one thread. */
interface Engine {
  void render(byte[] article, OutputStream out) throws Exception;

  static Engine of(Renderer renderer) {
    return (article, out) -> renderer.render(Input.of(article), out);
  }

  static Engine named(String name) throws Exception {
    return switch (name) {
      case "xmlsetup" -> of(JatsRulesRenderer.create());
      case "xmlsetup-records" -> of(ReferenceRecordsRenderer.create());
      case "xmlsetup-500" -> of(ManySetups.compile(500));
      case "jats-example" ->
          of(dev.xmlsetup.example.jats.JatsRenderer.create().withWarningHandler(warning -> {}));
      case "catalog-lpath" -> of(CatalogInLpathRenderer.create());
      case "catalog-xpath" -> of(CatalogInXPathRenderer.create());
      case "catalog-saxon" -> Peers.saxon(Peers.CATALOG, Peers.woodstoxParser());
      case "scan" -> new Scan();
      case "saxon-jdk" -> Peers.saxon(Peers.ARTICLES, Peers.jdkParser());
      case "saxon-woodstox" -> Peers.saxon(Peers.ARTICLES, Peers.woodstoxParser());
      case "xsltc-jdk" -> Peers.xsltc(Peers.jdkParser());
      case "xsltc-woodstox" -> Peers.xsltc(Peers.woodstoxParser());
      default -> throw new IllegalArgumentException("no engine is called " + name);
    };
  }
}
