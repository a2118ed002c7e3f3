import dev.xmlsetup.Input;

public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    String html = StyleRenderer.create(() -> new Style("b")).renderToString(Input.text("<p>t</p>"));
    if (!html.equals("<b>t</b>")) {
      throw new AssertionError(html);
    }
  }
}
