package dev.xmlsetup.processor.report;

import dev.xmlsetup.LpathException;
import java.util.Arrays;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** A message, ready to be shown. */
public record Finding(String tag, Message.Level level, String text) {
  public static Finding of(LpathException problem, Message.Level level) {
    return new Finding(problem.tag(), level, String.valueOf(problem.getMessage()));
  }

  /** This finding for the strict mode alone. */
  public Finding ifStrict() {
    return new Finding(tag, Message.Level.STRICT, text);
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
    for (Element e = element;
        e != null && level != Message.Level.ERROR;
        e = e.getEnclosingElement()) {
      SuppressWarnings suppressed = e.getAnnotation(SuppressWarnings.class);
      if (suppressed != null
          && Arrays.stream(suppressed.value())
              .anyMatch(name -> name.equals("xmlsetup:" + tag) || name.equals(tag))) {
        return true;
      }
    }
    return false;
  }
}
