package dev.xmlsetup.example.jats;

import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.XmlSetup;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Dates, wherever they stand. */
class Dates {
  private static final String ANY = "(date|pub-date|date-in-citation|string-date|conf-date)";

  /** One with words or punctuation of its own stays as it is. Bare fields become 5 May 2020. */
  @XmlSetup(ANY)
  void date(XmlNode date, @Att("iso-8601-date") String iso, Out out) {
    if (date.text().isBlank()) {
      out.text(iso);
    } else if (hasOwnText(date)) {
      Fields.write(date, out, (before, after, spaced) -> " ");
    } else {
      List<String> parts = new ArrayList<>();
      date.all("/day").forEach(day -> parts.add(day.text().strip().replaceFirst("^0", "")));
      date.all("/month").forEach(month -> parts.add(monthName(month.text().strip())));
      date.all("/season").forEach(season -> parts.add(season.text().strip()));
      date.all("/year").forEach(year -> parts.add(year.text().strip()));
      List<XmlNode> others = date.all("/!(day|month|season|year)");
      out.text(String.join(" ", parts).strip());
      out.text(parts.isEmpty() || others.isEmpty() ? "" : " ").join(others, " ");
    }
  }

  private static boolean hasOwnText(XmlNode date) {
    return date.has("/x")
        || date.contents().stream()
            .anyMatch(node -> node.kind() == XmlNode.Kind.TEXT && !node.text().isBlank());
  }

  private static String monthName(String month) {
    return month.matches("0?[1-9]|1[0-2]")
        ? Month.of(Integer.parseInt(month)).getDisplayName(TextStyle.FULL, Locale.ENGLISH)
        : month;
  }
}
