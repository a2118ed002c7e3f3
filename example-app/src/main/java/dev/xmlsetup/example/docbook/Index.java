package dev.xmlsetup.example.docbook;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.function.Function;

/** The entries of the index. They are plain text, so that the same words make one entry. */
@XmlSetups(format = Format.TEX)
class Index {
  @XmlSetup("indexterm")
  void entry(
      XmlNode term,
      @Select("/(primary|secondary|tertiary)") List<XmlNode> levels,
      @Select("/(see|seealso)") List<XmlNode> others,
      TexOut out) {
    if (!levels.isEmpty() && !term.has("/see")) {
      out.command("setregisterentry").option("index").endOptions();
      for (int i = 0; i < levels.size(); i++) {
        out.option("entries:" + (i + 1), text(levels.get(i)));
        out.option("keys:" + (i + 1), key(levels.get(i)));
      }
      // The empty last argument keeps the command from eating a space while it looks for one.
      out.endOptions().raw("[]");
    }
    for (XmlNode other : others) {
      out.command("seeindex").raw("[{");
      join(levels, Index::key, out);
      out.raw("}]").startGroup();
      join(levels, Index::text, out);
      out.end().argument((other.tag().equals("see") ? "see " : "see also ") + text(other));
    }
  }

  private static String text(XmlNode level) {
    return level.text(Whitespace.COLLAPSE);
  }

  /** An option such as {@code --help} is looked up under its first letter. */
  private static String key(XmlNode level) {
    return level.att("sortas", text(level).replaceFirst("^[^\\p{L}\\p{N}]+(?=[\\p{L}\\p{N}])", ""));
  }

  private static void join(List<XmlNode> levels, Function<XmlNode, String> part, TexOut out) {
    for (int i = 0; i < levels.size(); i++) {
      out.raw(i == 0 ? "" : "+").text(part.apply(levels.get(i)));
    }
  }
}
