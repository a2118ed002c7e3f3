package dev.xmlsetup.example.docbook;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The entries of the index. They are plain text, so that the same words make one entry. */
@XmlSetups(format = Format.TEX)
class Index {
  /** One level of an entry. */
  record Level(@Select(".") XmlNode term, @Att Optional<String> sortas) {
    String text() {
      return term.text(Whitespace.COLLAPSE);
    }

    /** An option such as {@code --help} is looked up under its first letter. */
    String key() {
      return sortas.orElse(text().replaceFirst("^[^\\p{L}\\p{N}]+(?=[\\p{L}\\p{N}])", ""));
    }
  }

  @XmlSetup("indexterm")
  void entry(
      XmlNode term,
      @Select("/(primary|secondary|tertiary)") List<Level> levels,
      @Select("/(see|seealso)") List<XmlNode> others,
      TexOut out) {
    if (!levels.isEmpty() && !term.has("/see")) {
      out.command("setregisterentry").option("index").endOptions();
      for (int i = 0; i < levels.size(); i++) {
        out.option("entries:" + (i + 1), levels.get(i).text());
        out.option("keys:" + (i + 1), levels.get(i).key());
      }
      // The empty last argument keeps the command from eating a space while it looks for one.
      out.endOptions().raw("[]");
    }
    for (XmlNode other : others) {
      out.command("seeindex").raw("[{");
      join(levels, Level::key, out);
      out.raw("}]").startGroup();
      join(levels, Level::text, out);
      out.end().argument(other.text(Whitespace.COLLAPSE));
    }
  }

  private static void join(List<Level> levels, Function<Level, String> part, TexOut out) {
    for (int i = 0; i < levels.size(); i++) {
      out.raw(i == 0 ? "" : "+").text(part.apply(levels.get(i)));
    }
  }
}
