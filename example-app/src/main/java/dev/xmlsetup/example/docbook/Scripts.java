package dev.xmlsetup.example.docbook;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.EnumSet;
import java.util.Set;

/** Warns of writing that the fonts lack, or that runs from right to left. */
@XmlSetups(format = Format.TEX)
class Scripts {
  private static final Set<Character.UnicodeScript> KNOWN =
      EnumSet.of(
          Character.UnicodeScript.LATIN,
          Character.UnicodeScript.GREEK,
          Character.UnicodeScript.CYRILLIC,
          Character.UnicodeScript.COMMON,
          Character.UnicodeScript.INHERITED);

  @XmlPrepare
  void warn(XmlNode document) {
    document
        .first("**[hasOtherScript(text()) and not /*[hasOtherScript(text())]]")
        .ifPresent(
            element ->
                element.warn(
                    "some text is not in the Latin, Greek or Cyrillic script, and may print as codes or backwards"));
  }

  @LpathFunction
  boolean hasOtherScript(String text) {
    return text.codePoints()
        .anyMatch(c -> c > 0x7f && !KNOWN.contains(Character.UnicodeScript.of(c)));
  }
}
