package dev.xmlsetup.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** Small ways to get a document. */
public final class Documents {
  private Documents() {}

  public static XmlNode parse(String xml) {
    return Loader.standard().load(Input.text(xml)).root();
  }

  public static XmlNode load(Path file) {
    return Loader.standard().load(Input.of(file)).root();
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path folder, String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** The folder of public documents; skips the test if there is none. */
  public static Path corpus() {
    String folder = System.getProperty("corpus", "");
    assumeTrue(!folder.isEmpty(), "needs -Dcorpus=FOLDER");
    return Path.of(folder);
  }
}
