/** The annotations that make a class a set of XML setups. */
module dev.xmlsetup.annotations {
  requires static org.jspecify;

  exports dev.xmlsetup.annotations;
}
