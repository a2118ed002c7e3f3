package dev.xmlsetup.trace;

import dev.xmlsetup.Location;
import java.util.List;

/**
 * Describes a setup.
 *
 * @param method its class and method
 * @param name its name, or ""
 * @param lpaths its lpaths and XPath patterns
 * @param source where it is declared; without a line if the compiler did not record one
 */
public record SetupInfo(String method, String name, List<String> lpaths, Location source) {
  /** Copies the lpaths. */
  public SetupInfo {
    lpaths = List.copyOf(lpaths);
  }

  /** The class and method, without the package. */
  public String shortName() {
    return method.replaceFirst("^([a-z]\\w*\\.)+", "");
  }

  /** The lpaths or, if it has none, words that say when it runs. */
  public String selectedBy() {
    return lpaths.isEmpty()
        ? (name.isEmpty() ? "(prepares)" : "(called as " + name + ")")
        : String.join("  ", lpaths);
  }

  /** The source file and, if it is known, the line. */
  public String place() {
    return source.file() + (source.line() > 0 ? ":" + source.line() : "");
  }
}
