package dev.xmlsetup.internal.output;

/** The output has a character that its encoding lacks, where no reference may stand. */
public final class UnencodableException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  UnencodableException(String message) {
    super(message);
  }
}
