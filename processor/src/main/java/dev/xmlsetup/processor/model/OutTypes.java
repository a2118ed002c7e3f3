package dev.xmlsetup.processor.model;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.annotations.Format;

/** The kind of {@code Out} that each format offers. */
public final class OutTypes {
  private OutTypes() {}

  public static Class<? extends Out> of(Format format) {
    return format == Format.TEX
        ? TexOut.class
        : format == Format.TEXT ? Out.class : MarkupOut.class;
  }
}
