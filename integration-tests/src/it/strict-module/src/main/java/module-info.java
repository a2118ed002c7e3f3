module app {
  requires dev.xmlsetup;

  exports app;
}
