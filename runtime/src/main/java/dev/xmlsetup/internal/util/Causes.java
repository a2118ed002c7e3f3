package dev.xmlsetup.internal.util;

import dev.xmlsetup.XmlSetupException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Set;

/** Puts an exception into words. */
public final class Causes {
  private Causes() {}

  public static String describe(Throwable cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (cause instanceof FileAlreadyExistsException inTheWay) {
      return "the file " + inTheWay.getFile() + " is in the way";
    }
    String message = cause.getMessage();
    boolean speaksForItself =
        cause instanceof XmlSetupException
            || cause.getClass().getName().startsWith("dev.xmlsetup.internal.")
            || Set.of(
                    IllegalArgumentException.class,
                    IllegalStateException.class,
                    IOException.class,
                    UncheckedIOException.class)
                .contains(cause.getClass());
    return speaksForItself && message != null ? message : cause.toString();
  }
}
