package dev.xmlsetup.example.jats;

import dev.xmlsetup.XmlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Puts image files into the page, so that it shows them wherever it is written or sent. */
final class ImageFiles {
  private static final Pattern SHOWABLE =
      Pattern.compile("(?i)(?!//)[^:]+\\.(png|jpe?g|gif|svg|webp|avif)");

  private static final List<String> BEST_FIRST = List.of(".png", ".jpg", ".jpeg", ".svg", ".gif");

  private ImageFiles() {}

  /** PubMed Central refers to "fig1" or "fig1.tif", and has fig1.jpg beside the article. */
  static String bestFile(XmlNode graphic, String href) {
    if (isShowable(href) || href.isEmpty() || href.contains(":") || href.startsWith("//")) {
      return href;
    }
    String stem = href.replaceFirst("(?i)\\.(tiff?|eps)$", "");
    return BEST_FIRST.stream()
        .map(stem::concat)
        .filter(name -> graphic.file(name).isPresent())
        .findFirst()
        .orElse(href);
  }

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
