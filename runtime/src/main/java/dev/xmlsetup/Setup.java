package dev.xmlsetup;

/** A setup as a lambda, for {@link Editor#bind(Setup)} and the actions in a {@link ValueMap}. */
@FunctionalInterface
public interface Setup {
  /**
   * Renders a node. {@code out} can be cast to the format's {@link MarkupOut} or {@link TexOut}.
   */
  void render(XmlNode node, Out out) throws Exception;
}
