package dev.xmlsetup;

/** A treatment of spaces, tabs and line ends. It reaches across child elements. */
public enum Whitespace {
  /** Drops it at both ends. */
  TRIM,
  /** Drops it at both ends, and makes each other run one space. */
  COLLAPSE,
  /** Drops all of it. */
  REMOVE,
  /** Keeps the line ends, as the format breaks lines, and collapses each line. */
  KEEP_LINES,
  /** Keeps the line ends and every space, so that they show in the format. */
  KEEP_ALL
}
