package dev.xmlsetup.example.jats;

import dev.xmlsetup.XmlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Puts image files into the page, so that it shows them wherever it is written or sent. */
final class ImageFiles {
  private static final Pattern SHOWABLE =
      Pattern.compile("(?i)(?!//)[^:]+\\.(png|jpe?g|gif|svg|webp|avif)");

  private ImageFiles() {}

  /** Whether this is a path to a format that browsers show. A URL would need the network. */
  static boolean isShowable(String href) {
    return SHOWABLE.matcher(href).matches();
  }

  /** A showable image as a data URL, if the loader may read it. In an img, SVG runs no script. */
  static Optional<String> dataUrl(XmlNode graphic, String href) throws IOException {
    Optional<Path> file = graphic.file(href);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    String data = Base64.getEncoder().encodeToString(Files.readAllBytes(file.get()));
    return Optional.of("data:image/" + subtype(href) + ";base64," + data);
  }

  private static String subtype(String href) {
    String extension = href.substring(href.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return switch (extension) {
      case "jpg" -> "jpeg";
      case "svg" -> "svg+xml";
      default -> extension;
    };
  }
}
