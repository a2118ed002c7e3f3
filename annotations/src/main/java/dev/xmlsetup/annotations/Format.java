package dev.xmlsetup.annotations;

/** What a class of setups writes. The format decides how text is escaped. */
public enum Format {
  /** HTML, written through {@code MarkupOut}. */
  HTML("text/html"),
  /** XML, written through {@code MarkupOut}. */
  XML("application/xml"),
  /** ConTeXt, written through {@code TexOut}. */
  TEX("application/x-tex"),
  /** Plain text, which is never escaped. */
  TEXT("text/plain");

  private final String mediaType;

  Format(String mediaType) {
    this.mediaType = mediaType;
  }

  /**
   * The media type for a {@code Content-Type} header, such as {@code text/html}. It names no
   * charset.
   */
  public String mediaType() {
    return mediaType;
  }
}
