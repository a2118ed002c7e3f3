package dev.xmlsetup;

import java.io.Serializable;

/**
 * Something that a style could not show properly, from {@link XmlNode#warn}.
 *
 * @param location where it first stands in the document
 * @param message what is wrong, in the same words for each case of its kind
 */
public record Warning(Location location, String message) implements Serializable {
  /**
   * Logs this warning to the {@link System.Logger} named {@code dev.xmlsetup}, as a renderer
   * without a handler does.
   */
  public void log() {
    System.getLogger("dev.xmlsetup").log(System.Logger.Level.WARNING, location + ": " + message);
  }

  @Override
  public String toString() {
    return location + ": warning: " + message;
  }
}
