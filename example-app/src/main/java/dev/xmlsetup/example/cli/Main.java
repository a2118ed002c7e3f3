package dev.xmlsetup.example.cli;

import dev.xmlsetup.Renderer;
import dev.xmlsetup.cli.Streams;
import dev.xmlsetup.example.docbook.DocBookRenderer;
import dev.xmlsetup.example.jats.JatsRenderer;
import dev.xmlsetup.example.orders.InvoicesRenderer;
import java.util.Map;
import java.util.function.Supplier;

/** The command line, with the example styles built in. */
public final class Main {
  private static final Map<String, Supplier<Renderer>> STYLES =
      Map.of(
          "jats",
          JatsRenderer::create,
          "docbook",
          DocBookRenderer::create,
          "invoices",
          InvoicesRenderer::create);

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Streams.standard(), arguments));
  }

  static int run(Streams streams, String... arguments) {
    return dev.xmlsetup.cli.Main.run(streams, STYLES, arguments);
  }
}
