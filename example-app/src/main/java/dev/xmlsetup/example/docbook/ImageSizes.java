package dev.xmlsetup.example.docbook;

import dev.xmlsetup.XmlNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the size that DocBook gives an image into an option of ConTeXt's figures. */
final class ImageSizes {
  private static final Pattern LENGTH =
      Pattern.compile("\\s*(\\d{1,4}(?:\\.\\d+)?)\\s*(mm|cm|in|pt|pc|em|px|%|)\\s*");

  private ImageSizes() {}

  /** Only one attribute counts, so that the image keeps its proportions. */
  static Optional<String> option(XmlNode image) {
    for (String attribute : List.of("contentwidth", "contentdepth", "scale", "width", "depth")) {
      Matcher length = LENGTH.matcher(image.att(attribute));
      if (length.matches() && Double.parseDouble(length.group(1)) > 0) {
        return Optional.of(option(attribute, Double.parseDouble(length.group(1)), length.group(2)));
      } else if (image.hasAtt(attribute)) {
        image.warn("an image has a size that cannot be read, which is ignored");
      }
    }
    return Optional.empty();
  }

  private static String option(String attribute, double amount, String unit) {
    if (attribute.equals("scale") || (attribute.startsWith("content") && unit.equals("%"))) {
      return "scale=" + Math.round(amount * 10);
    }
    boolean isWidth = attribute.endsWith("width");
    double points =
        amount
            * switch (unit) {
              case "mm" -> 72 / 25.4;
              case "cm" -> 72 / 2.54;
              case "in" -> 72;
              case "pc" -> 12;
              case "em" -> 10;
              case "pt" -> 1;
              default -> 0.75; // a pixel, at 96 to the inch
            };
    // TeX fails on a length far beyond any page.
    return (isWidth ? "width=" : "height=")
        + (unit.equals("%")
            ? String.format(
                Locale.ROOT,
                "%.3f%s",
                Math.min(amount, 100) / 100,
                isWidth ? "\\Room" : "\\textheight")
            : String.format(Locale.ROOT, "%.1fbp", Math.min(points, 1000)));
  }
}
