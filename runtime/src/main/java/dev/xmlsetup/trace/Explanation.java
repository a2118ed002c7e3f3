package dev.xmlsetup.trace;

import dev.xmlsetup.XmlNode;
import java.util.List;

/**
 * Tells which setups select a node.
 *
 * @param node the node
 * @param setups the setups, the winner first; none if the node has no setup
 */
public record Explanation(XmlNode node, List<SetupInfo> setups) {
  /** Copies the setups. */
  public Explanation {
    setups = List.copyOf(setups);
  }
}
