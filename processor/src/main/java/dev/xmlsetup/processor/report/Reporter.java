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
  private final boolean strict;
  private final @Nullable RecordSuppressions records;

  /** Without a messager it is silent, for reading a class that is checked elsewhere. */
  public Reporter(@Nullable Messager messager) {
    this(messager, false, null);
  }

  public Reporter(
      @Nullable Messager messager, boolean strict, @Nullable RecordSuppressions records) {
    this.records = records;
    this.messager = messager;
    this.strict = strict;
  }

  public boolean isStrict() {
    return strict;
  }

  /** The finding at the level that it has in this mode, or null if it is not shown. */
  public @Nullable Finding settled(Finding finding) {
    if (finding.level() == Message.Level.STRICT_WARNING) {
      return strict ? new Finding(finding.tag(), Message.Level.WARNING, finding.text()) : null;
    }
    boolean depends =
        finding.level() == Message.Level.SURE_TO_FAIL || finding.level() == Message.Level.STRICT;
    if (!depends) {
      return finding;
    }
    return !strict && finding.level() == Message.Level.STRICT
        ? null
        : new Finding(
            finding.tag(),
            strict ? Message.Level.ERROR_UNLESS_MEANT : Message.Level.WARNING,
            finding.text());
  }

  public int errors() {
    return errors;
  }

  public void report(Site site, Message message, Object... arguments) {
    report(site, message.with(arguments));
  }

  public void report(Site site, Finding found) {
    Finding finding = settled(found);
    if (messager == null
        || finding == null
        || finding.isSuppressedAt(site.element())
        || (records != null && records.suppress(finding, site.element()))) {
      return;
    }
    errors += finding.kind() == Diagnostic.Kind.ERROR ? 1 : 0;
    if (reported.add(List.of(site, finding))) {
      messager.printMessage(
          finding.kind(), finding.text(), site.element(), site.annotation(), site.value());
    }
  }
}
