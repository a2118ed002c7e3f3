package dev.xmlsetup.internal.style;

import dev.xmlsetup.spi.SetupTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Merges the families of several entries so that each class takes part once. A class that is
 * included again keeps its first place, as within one family. One that is itself an entry moves to
 * that entry's place, since later entries win. Entries with different suppliers stay apart.
 */
final class ClassOrder {
  private final List<StyleEntry> entries;
  private final List<Member> byFirstMention = new ArrayList<>();
  private final List<Member> byPrecedence = new ArrayList<>();

  /** A class in the instance that one entry supplies, or with -1 in an instance of its own. */
  static final class Member {
    private final StyleClass styleClass;
    private final int supplier;
    private boolean listedByName;

    private Member(StyleClass styleClass, int supplier) {
      this.styleClass = styleClass;
      this.supplier = supplier;
    }

    StyleClass styleClass() {
      return styleClass;
    }

    int supplier() {
      return supplier;
    }

    /** Whether an entry under the document's name brings this class. */
    boolean isListedByName() {
      return listedByName;
    }
  }

  ClassOrder(List<StyleEntry> entries, int firstNamed) {
    this.entries = entries;
    for (int i = 0; i < entries.size(); i++) {
      add(entries.get(i), i >= firstNamed);
    }
  }

  List<Member> byPrecedence() {
    return byPrecedence;
  }

  /** The order in which the classes prepare, so that none comes after a class that includes it. */
  List<Member> byFirstMention() {
    return byFirstMention;
  }

  private void add(StyleEntry entry, boolean listedByName) {
    boolean moves = false;
    for (Member member : byPrecedence) {
      moves |= member.styleClass.instantiated().equals(entry.table());
    }
    for (StyleClass styleClass : entry.family().classes()) {
      boolean isIncluded = !styleClass.instantiated().equals(entry.table());
      int supplier = isIncluded ? firstEntryOf(styleClass.instantiated()) : entries.indexOf(entry);
      Member member = find(styleClass, supplier);
      if (member == null) {
        member = new Member(styleClass, supplier);
        byFirstMention.add(member);
        byPrecedence.add(member);
      } else if (moves) {
        byPrecedence.remove(member);
        byPrecedence.add(member);
      }
      member.listedByName |= listedByName;
    }
  }

  private int firstEntryOf(SetupTable<?> table) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).table().equals(table)) {
        return i;
      }
    }
    return -1;
  }

  private @Nullable Member find(StyleClass wanted, int supplier) {
    for (Member member : byFirstMention) {
      if (member.supplier == supplier
          && member.styleClass.instantiated().equals(wanted.instantiated())
          && member.styleClass.description().table.equals(wanted.description().table)) {
        return member;
      }
    }
    return null;
  }
}
