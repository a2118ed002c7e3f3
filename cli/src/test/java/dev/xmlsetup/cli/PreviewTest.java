package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The preview, as a browser and as a plain client meet it. */
@Timeout(180)
class PreviewTest {
  private static final String STYLE =
      """
      import dev.xmlsetup.*;
      import dev.xmlsetup.annotations.*;
      class Play {
        @XmlSetup("line") void line(XmlNode line, MarkupOut out) { out.element("p", line); }
        @XmlSetup("line[@n]") void numbered(XmlNode line, @Att int n, MarkupOut out) {
          out.write(out.capture(() -> out.start("p").att("id", "n" + n).flush(line).end()));
        }
        @XmlSetup("word") void word(XmlNode word, Out out) { out.flush(word); }
        @XmlSetup("aside") void aside() {}
      }
      """;
  private static final String PLAY =
      "<play>\n<line n='1'><word>é Ebb and flood</word></line>\n<aside>&lt;img src=x id='injected'></aside>"
          + "<line>more</line>".repeat(200)
          + "</play>";

  @TempDir Path folder;

  private Thread preview;
  private URI address;

  @BeforeEach
  void start() throws IOException {
    Documents.write(folder, "secret.txt", "secret");
    Path style = Documents.write(folder, "Play.java", STYLE);
    Documents.write(folder, "plays/a.xml", PLAY);
    PipedInputStream printed = new PipedInputStream();
    Streams streams =
        new Streams(
            InputStream.nullInputStream(), new PipedOutputStream(printed), System.err, false);
    preview =
        new Thread(
            () ->
                Main.run(
                    streams,
                    Map.of(),
                    "preview",
                    "--style",
                    style.toString(),
                    folder.resolve("plays").toString()));
    preview.start();
    address =
        URI.create(
            new BufferedReader(new InputStreamReader(printed, UTF_8))
                .readLine()
                .replaceAll(".*(http\\S+).*", "$1"));
  }

  @AfterEach
  void stop() throws InterruptedException {
    preview.interrupt();
    preview.join();
  }

  private String get(String path, String host) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(
              ("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void itAnswersOnlyThisMachineAndOnlyFromItsFolders() throws IOException {
    Documents.write(folder, "plays/picture.txt", "beside");
    Documents.write(folder, "plays/.hidden", "secret");
    Files.createSymbolicLink(folder.resolve("plays/link.xml"), folder.resolve("secret.txt"));
    assertThat(InetAddress.getByName(address.getHost()).isLoopbackAddress()).isTrue();
    assertThat(get("/state", "elsewhere.example")).startsWith("HTTP/1.1 403");
    assertThat(get("/state?" + folder.resolve("secret.txt"), "localhost"))
        .contains("a.html")
        .doesNotContain("secret", "link.xml");
    assertThat(get("/page/picture.txt", "localhost")).endsWith("beside");
    for (String path :
        List.of(
            "../secret.txt",
            "%2e%2e/secret.txt",
            "link.xml",
            ".hidden",
            folder.resolve("secret.txt").toString())) {
      assertThat(get("/page/" + path, "localhost")).as(path).startsWith("HTTP/1.1 404");
    }
  }

  @Test
  void aBrowserFollowsEachSaveAndShowsWhereThingsCameFrom() throws Exception {
    ChromeDriver browser = chromium();
    try {
      browser.get(address.toString());
      await(() -> inPage(browser, "document.body.textContent"), "Ebb and flood");
      await(() -> panel(browser, "unused"), "<img src=x id='injected'>", "aside · a.xml:3");
      assertThat(browser.findElements(By.id("injected"))).isEmpty();

      browser.switchTo().frame("page");
      new Actions(browser).moveToElement(browser.findElement(By.id("n1")), 150, 0).perform();
      browser.switchTo().defaultContent();
      await(
          () -> panel(browser, "call"),
          "Play.numbered",
          "Play.java:5",
          "Play.line",
          "Play.java:4",
          "a.xml:2",
          "<line n=\"1\">");
      int top =
          (int)
              Double.parseDouble(
                  inPage(
                      browser,
                      "frameElement.getBoundingClientRect().top + document.getElementById('n1').getBoundingClientRect().top"));
      new Actions(browser).moveToLocation(40, top + 8).perform();
      await(() -> panel(browser, "call"), "Play.word", "Play.java:8");

      inPage(browser, "scrollTo(0, 900)");
      Documents.write(folder, "Play.java", STYLE.replace("\"word\"", "\"word[\""));
      await(() -> panel(browser, "problem"), "Play.java:8: error", "lpath-syntax");
      Documents.write(
          folder, "Play.java", STYLE.replace("out.flush(word)", "out.text(\"changed\")"));
      await(
          () -> inPage(browser, "document.body.textContent + ' at ' + scrollY"),
          "changed",
          "at 900");

      Documents.write(folder, "plays/a.xml", PLAY.replace("n='1'", "n='one'"));
      await(() -> panel(browser, "problem"), "which is not an int", "a.xml:2", "<line n='one'>");
      Documents.write(folder, "plays/a.xml", PLAY);
      Documents.write(
          folder,
          "Play.java",
          STYLE.replace("class Play", "@XmlSetups(format = Format.XML) class Play"));
      await(() -> inPage(browser, "document.body.textContent"), "<p id=\"n1\">é Ebb");
      assertThat(browser.findElement(By.id("problem")).isDisplayed()).isFalse();
    } finally {
      browser.quit();
    }
  }

  @Test
  void aBrowserSeesTheWholeSite() throws Exception {
    Documents.write(
        folder,
        "Play.java",
        STYLE.replace(
            "@XmlSetup(\"aside\") void aside() {}",
            """
        @XmlSetup("css") void css(@Att String href, MarkupOut out) { out.start("link").att("rel", "stylesheet").att("href", href).end(); }
        @XmlSetup("img") void img(@Att String src, MarkupOut out) { out.start("img").att("src", src).end(); }
        @XmlSetup("a") void a(XmlNode a, @Att String href, MarkupOut out) { out.start("a").att("href", href).flush(a).end(); }"""));
    Documents.write(
        folder,
        "plays/a.xml",
        "<play><line n='1'>First</line><a href='sub/b.html'>next</a></play>");
    Documents.write(
        folder,
        "plays/sub/b.xml",
        "<play><css href='../css/site.css'/><css href='../beside.css'/>\n<line n='1'>Second</line><img src='../img/dot.svg'/></play>");
    Documents.write(
        folder,
        "plays/img/dot.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>");
    Documents.write(folder, "plays/css/site.css", "p { width: 300px }");
    Documents.write(folder, "beside.css", "p { height: 40px }");
    String sizes =
        "[document.querySelector('p').offsetWidth, document.querySelector('p').offsetHeight, document.images[0].naturalWidth].join()";
    ChromeDriver browser = chromium();
    try {
      browser.get(address.toString());
      String firstTab = browser.getWindowHandle();
      await(() -> inPage(browser, "document.body.textContent"), "First");

      browser.switchTo().newWindow(WindowType.TAB).get(address.toString());
      await(() -> inPage(browser, "document.body.textContent"), "First");
      inPage(browser, "document.links[0].click()");
      await(() -> inPage(browser, sizes), "300,40,7");
      await(() -> browser.findElement(By.id("documents")).getDomProperty("value"), "b.xml");
      Documents.write(folder, "plays/css/site.css", "p { width: 250px } ");
      await(() -> inPage(browser, sizes), "250,40,7");
      await(() -> pointAtLine(browser), "b.xml:2", "Second");

      browser.switchTo().window(firstTab);
      await(() -> pointAtLine(browser), "a.xml:1", "First");
      Documents.write(folder, "plays/a.xml", "<line><line n='4-6'/></line>");
      await(() -> panel(browser, "problem"), "not an int", "Play.java:5");
    } finally {
      browser.quit();
    }
  }

  @Test
  void aSetupThatNeverReturnsShowsAsWorkAndTheNextSaveRecovers() throws Exception {
    // It ends with the test on a JDK that cannot stop a thread.
    Documents.write(
        folder,
        "Play.java",
        STYLE.replace(
            "out.flush(word);",
            "while (new java.io.File(\""
                + folder.toString().replace('\\', '/')
                + "\").exists()) {}"));
    ChromeDriver browser = chromium();
    try {
      browser.get(address.toString());
      await(() -> panel(browser, "status"), "Working, at Play.java:8");
      Documents.write(folder, "Play.java", STYLE);
      await(
          () -> panel(browser, "status") + inPage(browser, "document.body.textContent"),
          "Up to date",
          "Ebb and flood");
    } finally {
      browser.quit();
    }
  }

  private static String pointAtLine(ChromeDriver browser) {
    inPage(
        browser,
        "document.getElementById('n1').dispatchEvent(new MouseEvent('mousemove', { bubbles: true }))");
    return panel(browser, "call");
  }

  private static String panel(ChromeDriver browser, String id) {
    return browser.findElement(By.id(id)).getText();
  }

  private static String inPage(ChromeDriver browser, String expression) {
    return String.valueOf(
        browser.executeScript(
            "with (document.getElementById('page').contentWindow) { return " + expression + "; }"));
  }

  private static void await(Supplier<String> text, String... parts) throws InterruptedException {
    for (int tries = 0; tries < 600; tries++) {
      try {
        if (Arrays.stream(parts).allMatch(text.get()::contains)) {
          return;
        }
      } catch (WebDriverException loading) {
        // The page is between two states.
      }
      Thread.sleep(50);
    }
    assertThat(text.get()).contains(parts);
  }

  private static ChromeDriver chromium() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Programs.find("chromium").toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--window-size=1280,800",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    // Chromium does not start as root with its sandbox.
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Programs.find("chromedriver").toFile())
            .build(),
        options);
  }
}
