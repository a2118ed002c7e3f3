package app;

import dev.xmlsetup.Input;

public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    String html = StyleRenderer.create().renderToString(Input.text("<list><item kind='plain'>a&eacute;</item></list>"));
    if (!html.equals("<li>aé</li>")) {
      throw new AssertionError(html);
    }
    if (ModuleLayer.boot().findModule("java.compiler").isPresent()) {
      throw new AssertionError("java.compiler is needed");
    }
  }
}
