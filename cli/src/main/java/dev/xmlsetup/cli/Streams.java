package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.RenderException;
import dev.xmlsetup.XmlSetupException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams, which tests replace. */
public record Streams(InputStream in, OutputStream out, PrintStream err, boolean isTerminal) {
  @SuppressWarnings("SystemConsoleNull") // its replacement is not in Java 17
  public static Streams standard() {
    // System.out would hide a full disk.
    return new Streams(
        System.in, new FileOutputStream(FileDescriptor.out), System.err, System.console() != null);
  }

  void println(String line) throws IOException {
    out.write((line + "\n").getBytes(UTF_8));
  }

  /** Shows a failure, with the flag for each option of the library that it names. */
  void complain(Exception failure) {
    String message =
        failure instanceof XmlSetupException || failure instanceof IllegalArgumentException
            ? String.valueOf(failure.getMessage())
            : failure.toString();
    if (failure instanceof RenderException inSetup) {
      message +=
          inSetup.source().map(place -> "\n  at " + place.file() + ":" + place.line()).orElse("");
    }
    err.println(
        "error: "
            + message
                .replace("Loader.allowFilesUnder", "--allow (Loader.allowFilesUnder)")
                .replace("Render to a Path or a Destination", "Give --out FOLDER")
                .replace("Loader.withCatalog", "--catalog")
                .replaceAll(
                    ", or pass Input.of (the path of one entry|a stream that unpacks).*", ".")
                .replace("Input.withEncoding", "--encoding")
                .replace("Loader.withEntity", "--entity")
                .replaceAll("Loader.withLimit\\(Limit.(\\w+), ...\\)", "--limit $1=N"));
  }
}
