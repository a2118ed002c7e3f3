package shop;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts the application, sends it some documents, and fails unless each gets the right answer. */
@SpringBootApplication
public class Shop {
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (ConfigurableApplicationContext context = SpringApplication.run(Shop.class, arguments)) {
      URI address =
          URI.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/invoices");
      // More than a response buffers, so that a streamed page would have begun with a 200.
      String start = "<order>" + "<line item='rope' count='2'/>".repeat(10_000) + "\n";
      expect(address, start + "</order>", "200 text/html;charset=UTF-8 <p>rope: 8 €</p>");
      expect(address, start + "</odrer>", "400 application/problem+json", "upload:2:");
      expect(address, start + "<line item='oar' count='two'/></order>", "400", "upload:2:1", "not an int");
      expect(address, start + "<line item='anchor' count='1'/></order>", "500");
    }
  }

  private static void expect(URI address, String xml, String opening, String... parts)
      throws IOException, InterruptedException {
    HttpRequest upload =
        HttpRequest.newBuilder(address)
            .header("Content-Type", "application/xml")
            .POST(HttpRequest.BodyPublishers.ofString(xml))
            .build();
    HttpResponse<String> response = HttpClient.newHttpClient().send(upload, HttpResponse.BodyHandlers.ofString());
    String answer =
        response.statusCode() + " " + response.headers().firstValue("Content-Type").orElse("") + " " + response.body();
    if (!answer.startsWith(opening) || !Stream.of(parts).allMatch(answer::contains)) {
      throw new AssertionError(answer.substring(0, Math.min(answer.length(), 500)));
    }
  }
}
