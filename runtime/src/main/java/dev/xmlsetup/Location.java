package dev.xmlsetup;

import java.io.Serializable;

/**
 * A place in an input.
 *
 * @param file the file, or the name of an input that is not a file
 * @param line the line from 1, or 0 if the file as a whole is meant
 * @param column the column from 1, or 0 with line 0
 */
public record Location(String file, int line, int column) implements Serializable {
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line + ":" + column : file;
  }
}
