package dev.xmlsetup.processor.report;

import dev.xmlsetup.processor.model.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Passes messages to the compiler, each once, and counts the errors. */
public final class Reporter {
  public static final String STRICT_OPTION = "xmlsetup.strict";

  private final @Nullable Messager messager;
  private final Set<List<Object>> reported = new HashSet<>();
  private int errors;

  /** Without a messager it is silent, for reading a class that is checked elsewhere. */
  public Reporter(@Nullable Messager messager) {
    this.messager = messager;
  }

  public int errors() {
    return errors;
  }

  public void report(Site site, Message message, Object... arguments) {
    report(site, message.with(arguments));
  }

  public void report(Site site, Finding finding) {
    if (messager == null || finding.isSuppressedAt(site.element())) {
      return;
    }
    errors += finding.kind() == Diagnostic.Kind.ERROR ? 1 : 0;
    if (reported.add(List.of(site, finding))) {
      messager.printMessage(
          finding.kind(), finding.text(), site.element(), site.annotation(), site.value());
    }
  }
}
