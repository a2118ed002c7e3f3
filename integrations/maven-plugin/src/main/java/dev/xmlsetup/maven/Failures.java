package dev.xmlsetup.maven;

import dev.xmlsetup.RenderException;

/** Words the library's failures for someone who can change only the POM. */
final class Failures {
  private Failures() {}

  static String describe(RuntimeException failure) {
    String source =
        failure instanceof RenderException inSetup
            ? inSetup
                .source()
                .map(place -> "\n  at " + place.file() + ":" + place.line())
                .orElse("")
            : "";
    return String.valueOf(failure.getMessage())
            .replace("Loader.allowFilesUnder", "<allowedDirectories>")
            .replace("Loader.withCatalog", "<catalogs>")
            .replace("Loader.withEntity", "<entities>")
            .replace("Input.withEncoding", "<inputEncoding>")
            .replace("withParam, or with --param NAME=VALUE", "<params>")
            .replaceAll(", or pass Input.of (the path of one entry|a stream that unpacks).*", ".")
            .replaceAll("Loader.withLimit\\(Limit.(\\w+), ...\\)", "<limits><$1>N</$1></limits>")
        + source;
  }
}
