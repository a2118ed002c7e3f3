package dev.xmlsetup;

import org.jspecify.annotations.Nullable;

/** A failure to load, query or render. Its message gives the place and the cause. */
@SuppressWarnings("exports") // users need not have JSpecify
public sealed class XmlSetupException extends RuntimeException
    permits LoadException, LpathException, RenderException {
  private static final long serialVersionUID = 1;

  /** Makes an exception that has no place in a document. */
  public XmlSetupException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
