package dev.xmlsetup.example.docbook;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.lang.Character.UnicodeScript;
import java.util.Locale;
import java.util.Set;

/** Chooses the hyphenation for the document's language, and fonts that have its alphabet. */
@XmlSetups(format = Format.TEX)
class Language {
  private static final Set<String> HYPHENATED =
      Set.of(
          "af bg ca cs da de es et fi fr hr hu it la lt nb nl nn pl pt ro ru sk sl sv tr uk"
              .split(" ", -1));

  @XmlSetup(name = "language")
  void language(XmlNode document, @Select("/*") XmlNode root, TexOut out) {
    String language =
        Locale.forLanguageTag(root.att("xml:lang", root.att("lang")).replace('_', '-'))
            .getLanguage();
    if (HYPHENATED.contains(language)) {
      // To ConTeXt, "uk" is British English.
      out.command("UseLanguage").argument(language.equals("uk") ? "ua" : language);
    } else if (!language.isEmpty() && !language.equals("en")) {
      root.warn("the document's language has no hyphenation, so words are broken as in English");
    }
    if (document.has("/*[needsDejaVu(content())]")) {
      if (language.isEmpty()) {
        root.warn("the document names no language, so its words cannot be hyphenated");
      }
      out.command("UseDejaVu");
    }
  }

  /** The usual fonts lack Cyrillic and Greek. A few such letters come from a spare font. */
  @LpathFunction
  boolean needsDejaVu(String text) {
    long others =
        text.codePoints()
            .filter(c -> c > 0x7f)
            .mapToObj(UnicodeScript::of)
            .filter(script -> script == UnicodeScript.CYRILLIC || script == UnicodeScript.GREEK)
            .count();
    return others >= 20 && others * 10 > text.codePoints().filter(Character::isLetter).count();
  }
}
