import java.nio.file.*;

/** Checks what the plugin has written. */
public class Main {
  public static void main(String[] arguments) throws Exception {
    String page = Files.readString(Path.of("target/xmlsetup/tides.html"));
    if (!page.equals("<p lang=\"en\">High water at noon.</p>") || !Files.exists(Path.of("target/report.html"))
        || !Files.exists(Path.of("target/xmlsetup/css/site.css"))) {
      throw new AssertionError(page);
    }
  }
}
