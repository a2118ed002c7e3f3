package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;

/**
 * One run of the command line. In its arguments and its messages, {@code ~} stands for a test's
 * folder.
 */
record Run(int exit, String out, String err) {
  static Run in(Path folder, String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            new Streams(
                InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false),
            Map.of(),
            line.replace("~", folder.toString()).split(" ", -1));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8).replace(folder.toString(), "~"));
  }
}
