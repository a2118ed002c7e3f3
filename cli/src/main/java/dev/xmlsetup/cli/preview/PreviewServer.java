package dev.xmlsetup.cli.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.Gson;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Serves a workbench to a browser on this machine alone. */
public final class PreviewServer implements AutoCloseable {
  private static final String PAGES = "/page/";
  private static final Set<String> QUESTIONS = Set.of("/state", "/document", "/call");
  private static final Map<String, String> OWN_FILES =
      Map.of(
          "/",
          "text/html; charset=utf-8",
          "/preview.css",
          "text/css",
          "/preview.js",
          "text/javascript");
  private static final String OWN_POLICY =
      "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'";

  /** What comes from a document runs no script, so it cannot ask the server for anything. */
  private static final String PAGE_POLICY =
      "sandbox allow-same-origin; script-src 'none'; frame-ancestors 'self'";

  private final Workbench workbench;
  private final HttpServer server;
  private final Gson json = new Gson();

  /** One tab may wait for a slow render while another asks for a picture. */
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** With the port 0, any free one is taken. */
  public PreviewServer(Workbench workbench, int port) throws IOException {
    this.workbench = workbench;
    this.server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  public URI address() {
    String host = server.getAddress().getAddress().getHostAddress();
    return URI.create(
        "http://"
            + (host.contains(":") ? "[::1]" : host)
            + ":"
            + server.getAddress().getPort()
            + "/");
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      // Another site could give its own name this machine's address, and then read the answers.
      String host = requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
      if (!host.matches("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?")
          || !exchange.getRequestMethod().equals("GET")) {
        send(exchange, 403, text("The preview answers only GET requests for localhost."));
        return;
      }
      try {
        Workbench.Page page =
            answer(
                exchange.getRequestURI().getPath(),
                requireNonNullElse(exchange.getRequestURI().getQuery(), ""));
        send(
            exchange,
            page == null ? 404 : 200,
            page == null ? text("There is no such page.") : page);
      } catch (InterruptedException closed) {
        Thread.currentThread().interrupt();
      } catch (IOException | RuntimeException e) {
        send(exchange, e instanceof IllegalArgumentException ? 400 : 500, text(e.toString()));
      }
    }
  }

  private Workbench.@Nullable Page answer(String path, String query)
      throws IOException, InterruptedException {
    String type = OWN_FILES.get(path);
    if (type != null) {
      try (InputStream own =
          requireNonNull(
              PreviewServer.class.getResourceAsStream(
                  path.equals("/") ? "preview.html" : path.substring(1)))) {
        return new Workbench.Page(own.readAllBytes(), type);
      }
    }
    if (!QUESTIONS.contains(path)) {
      // A link that starts with a slash leads to the site's root too.
      return workbench.page(path.substring(path.startsWith(PAGES) ? PAGES.length() : 1));
    }
    String[] parts = query.split("&", 2);
    Object data =
        switch (path) {
          case "/state" -> workbench.state(query);
          case "/document" -> workbench.documentOf(query);
          default -> workbench.call(Integer.parseInt(parts[0]), parts.length > 1 ? parts[1] : null);
        };
    return data == null
        ? null
        : new Workbench.Page(json.toJson(data).getBytes(UTF_8), "application/json");
  }

  private static Workbench.Page text(String text) {
    return new Workbench.Page(text.getBytes(UTF_8), "text/plain; charset=utf-8");
  }

  private static void send(HttpExchange exchange, int status, Workbench.Page page)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", page.type());
    headers.set(
        "Content-Security-Policy",
        OWN_FILES.containsKey(exchange.getRequestURI().getPath()) ? OWN_POLICY : PAGE_POLICY);
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    exchange.sendResponseHeaders(status, page.bytes().length == 0 ? -1 : page.bytes().length);
    exchange.getResponseBody().write(page.bytes());
  }
}
