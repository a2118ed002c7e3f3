/** Checks setup classes and generates their renderers. */
@SuppressWarnings("requires-automatic")
module dev.xmlsetup.processor {
  requires dev.xmlsetup;
  requires java.compiler;
  requires java.xml;
  requires static jdk.compiler;
  requires static com.google.auto.service;
  requires static org.jspecify;
  // The jar holds its own copies of these three.
  requires static com.palantir.javapoet;
  requires static xercesImpl;
  requires static jing;

  provides javax.annotation.processing.Processor with
      dev.xmlsetup.processor.XmlSetupProcessor,
      dev.xmlsetup.processor.OptionsProcessor;
}
