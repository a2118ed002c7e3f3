/** Loads XML and flushes it through generated setup tables. */
@SuppressWarnings("module") // the processor is built after this module
module dev.xmlsetup {
  requires transitive dev.xmlsetup.annotations;
  requires static org.jspecify;
  requires transitive java.xml;
  requires com.ctc.wstx;

  exports dev.xmlsetup;
  exports dev.xmlsetup.batch;
  exports dev.xmlsetup.trace;
  exports dev.xmlsetup.spi;
  exports dev.xmlsetup.internal.syntax to
      dev.xmlsetup.processor;
}
