package dev.xmlsetup;

/** An invalid lpath or XPath. The message is the one that the compiler gives for a constant. */
public final class LpathException extends XmlSetupException {
  private static final long serialVersionUID = 1;

  /** The kind of mistake. */
  private final String tag;

  /** Where the mistake is. */
  private final int column;

  /** Makes an exception whose message shows the lpath with a caret under the column. */
  public LpathException(String tag, String problem, String lpath, int column) {
    super(
        "[xmlsetup:"
            + tag
            + "] "
            + problem
            + "\n  "
            + lpath.replaceAll("\\s", " ")
            + "\n  "
            + " ".repeat(column - 1)
            + "^ column "
            + column,
        null);
    this.tag = tag;
    this.column = column;
  }

  /** The stable name of this kind of mistake, such as {@code unknown-function}. */
  public String tag() {
    return tag;
  }

  /** The place of the mistake in the lpath, from 1. */
  public int column() {
    return column;
  }
}
