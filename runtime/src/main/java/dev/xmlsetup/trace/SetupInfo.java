package dev.xmlsetup.trace;

import dev.xmlsetup.Location;
import java.util.List;

/**
 * Describes a setup.
 *
 * @param method its class and method
 * @param name its name, or ""
 * @param lpaths its lpaths
 * @param source where it is declared; without a line if the compiler did not tell
 */
public record SetupInfo(String method, String name, List<String> lpaths, Location source) {
  /** Copies the lpaths. */
  public SetupInfo {
    lpaths = List.copyOf(lpaths);
  }
}
