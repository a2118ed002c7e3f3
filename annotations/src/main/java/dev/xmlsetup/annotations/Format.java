package dev.xmlsetup.annotations;

/** What a class of setups writes. The format decides how text is escaped. */
public enum Format {
  /** HTML, written through {@code MarkupOut}. */
  HTML,
  /** XML, written through {@code MarkupOut}. */
  XML,
  /** ConTeXt, written through {@code TexOut}. */
  TEX,
  /** Plain text, which is never escaped. */
  TEXT
}
