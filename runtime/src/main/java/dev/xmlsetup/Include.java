package dev.xmlsetup;

/** Options of {@link Editor#include}. */
public enum Include {
  /** Applies the same lpath within each included file. */
  RECURSIVE,
  /** Includes what the file's root element holds, without that element. */
  CONTENT_ONLY,
  /**
   * Uses the last part of the reference alone, so that the file is looked up beside the including
   * one.
   */
  FILE_NAME_ONLY,
  /**
   * Leaves an element whose file fails in place, and lists it in {@link
   * XmlDocument#failedInclusions()}.
   */
  KEEP_GOING
}
