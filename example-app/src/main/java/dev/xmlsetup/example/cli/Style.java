package dev.xmlsetup.example.cli;

import dev.xmlsetup.Renderer;
import dev.xmlsetup.example.docbook.DocBookRenderer;
import dev.xmlsetup.example.jats.JatsRenderer;
import java.util.Locale;

/** The styles to choose from. */
enum Style {
  JATS(".html"),
  DOCBOOK(".tex");

  final String extension;

  Style(String extension) {
    this.extension = extension;
  }

  Renderer renderer() {
    return switch (this) {
      case JATS -> JatsRenderer.create();
      case DOCBOOK -> DocBookRenderer.create();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
