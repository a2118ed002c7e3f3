package dev.xmlsetup.processor.report;

import dev.xmlsetup.LpathException;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** A message, ready to be shown. */
public record Finding(String tag, Message.Level level, String text) {
  public static Finding of(LpathException problem, Message.Level level) {
    return new Finding(problem.tag(), level, String.valueOf(problem.getMessage()));
  }

  /** This finding, reported only in the strict mode. A warning is not raised to an error. */
  public Finding ifStrict() {
    return new Finding(
        tag, isWarning() ? Message.Level.STRICT_WARNING : Message.Level.STRICT, text);
  }

  /**
   * This finding as one that never stops a build: where it is not certain, or where a release has
   * accepted the code.
   */
  public Finding asWarning() {
    boolean needsStrict = level == Message.Level.STRICT || level == Message.Level.STRICT_WARNING;
    return new Finding(
        tag, needsStrict ? Message.Level.STRICT_WARNING : Message.Level.WARNING, text);
  }

  public Finding asWarningIf(boolean isLenient) {
    return isLenient ? asWarning() : this;
  }

  public boolean isWarning() {
    return level == Message.Level.WARNING || level == Message.Level.STRICT_WARNING;
  }

  public Finding withTag(String other) {
    return new Finding(
        other, level, text.replace("[xmlsetup:" + tag + "]", "[xmlsetup:" + other + "]"));
  }

  public Diagnostic.Kind kind() {
    return level == Message.Level.NOTE
        ? Diagnostic.Kind.NOTE
        : level == Message.Level.WARNING ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }

  /** Whether the element, or one around it, suppresses this by its tag. */
  public boolean isSuppressedAt(Element element) {
    return level != Message.Level.ERROR && tagsSuppressedAt(element).contains(tag);
  }

  /** A tag may be written with or without its prefix. */
  static Set<String> tagsSuppressedAt(Element element) {
    Set<String> tags = new HashSet<>();
    for (Element e = element; e != null; e = e.getEnclosingElement()) {
      SuppressWarnings suppressed = e.getAnnotation(SuppressWarnings.class);
      for (String name : suppressed == null ? new String[0] : suppressed.value()) {
        tags.add(name.startsWith("xmlsetup:") ? name.substring("xmlsetup:".length()) : name);
      }
    }
    return tags;
  }
}
