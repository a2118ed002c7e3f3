package dev.xmlsetup.internal.style;

import java.util.List;

/** A setup or a preparation, as its class's table describes it. */
public record SetupMethod(
    String type, String signature, String name, List<String> lpaths, boolean prepares) {
  /** The class and the method, for a message. */
  public String shown() {
    return type + "." + signature.substring(0, signature.indexOf('('));
  }
}
