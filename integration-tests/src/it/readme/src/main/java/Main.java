import dev.xmlsetup.Input;

public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    String html = ArticleRenderer.create().renderToString(Input.text("<p><link href='s://x'>&eacute;</link></p>"));
    if (!html.equals("<p><a href=\"s://x\">é</a></p>")) {
      throw new AssertionError(html);
    }
  }
}
