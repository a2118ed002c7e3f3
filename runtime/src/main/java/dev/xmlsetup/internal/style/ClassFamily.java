package dev.xmlsetup.internal.style;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.util.Lazy;
import dev.xmlsetup.spi.SetupTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A setup class with all that it extends and includes. This is the one place where inheritance is
 * resolved, so a superclass that is compiled again on its own reaches its subclasses.
 */
final class ClassFamily {
  /** A generated table has one instance, so its class can stand for it. */
  private static final ClassValue<Lazy<ClassFamily>> OF_TABLE =
      new ClassValue<>() {
        @Override
        protected Lazy<ClassFamily> computeValue(Class<?> type) {
          return new Lazy<>();
        }
      };

  private final List<StyleClass> classes = new ArrayList<>();
  private final Format format;
  private final int indent;
  private final Unmatched unmatched;
  private final @Nullable List<Name> record;
  private final @Nullable String defaultNamespace;
  private final Lazy<CompiledStyle> alone = new Lazy<>();

  private ClassFamily(SetupTable<?> table) {
    Format lastFormat = Format.HTML;
    Unmatched lastUnmatched = Unmatched.FLUSH;
    String lastRecord = "";
    int lastIndent = 0;
    for (ClassDescription member : add(table, new HashSet<>())) {
      lastFormat = requireNonNullElse(member.format, lastFormat);
      lastUnmatched = requireNonNullElse(member.unmatched, lastUnmatched);
      lastIndent = requireNonNullElse(member.indent, lastIndent);
      lastRecord = requireNonNullElse(member.record, lastRecord);
    }
    String lastDefault = null;
    for (StyleClass member : classes) {
      String uri = member.description().defaultNamespace;
      lastDefault = uri != null ? uri : lastDefault;
    }
    defaultNamespace = lastDefault;
    format = lastFormat;
    indent = lastIndent;
    unmatched = lastUnmatched;
    Dialect dialect = classes.get(classes.size() - 1).dialect();
    record = lastRecord.isEmpty() ? null : dialect.parse(lastRecord).steps().get(0).names().names();
  }

  static ClassFamily of(SetupTable<?> table) {
    return OF_TABLE.get(table.getClass()).get(() -> new ClassFamily(table));
  }

  /** In rising precedence: the superclass's family, those of included classes, and the class. */
  List<StyleClass> classes() {
    return classes;
  }

  Format format() {
    return format;
  }

  @Nullable String defaultNamespace() {
    return defaultNamespace;
  }

  int indent() {
    return indent;
  }

  Unmatched unmatched() {
    return unmatched;
  }

  @Nullable List<Name> record() {
    return record;
  }

  /** The style that has just this class. It is the same whoever supplies the instances. */
  CompiledStyle alone(StyleEntry entry) {
    return alone.get(() -> new CompiledStyle(List.of(entry), 1));
  }

  /** Returns the lineage of the class. */
  private List<ClassDescription> add(SetupTable<?> table, Set<SetupTable<?>> seen) {
    List<ClassDescription> lineage = ClassDescription.lineageOf(table);
    for (int place = 0; place < lineage.size(); place++) {
      for (SetupTable<?> included : lineage.get(place).included) {
        if (seen.add(included)) {
          add(included, seen);
        }
      }
      classes.add(new StyleClass(lineage, place));
    }
    return lineage;
  }
}
