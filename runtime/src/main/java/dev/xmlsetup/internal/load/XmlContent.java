package dev.xmlsetup.internal.load;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.dtd.EntitySupplier;
import dev.xmlsetup.internal.tree.Tree;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * XML that need not be one element, and may use some prefixes. It is loaded under a root element of
 * its own, which neither places nor messages show.
 */
public record XmlContent(String doctype, Map<String, String> namespaces, String xml) {
  private static final String END_TAG = "</content>";

  /** References start from a file, if there is one. */
  public Tree load(Loading loading, String name, @Nullable Path file) {
    String start = doctype + startTag();
    int addedColumns = doctype.isEmpty() ? start.length() : 0;
    try {
      Content whole = new Content.OfString(start + xml + END_TAG);
      Tree tree = loading.another(new Source(whole, file, name, null)).load();
      tree.dropFromFirstLine(addedColumns);
      return tree;
    } catch (LoadException e) {
      throw e.location().file().equals(name) ? withoutRoot(e, addedColumns) : e;
    }
  }

  private String startTag() {
    StringBuilder tag = new StringBuilder("<content");
    namespaces.forEach(
        (prefix, uri) -> {
          // XML 1.1 undeclares a prefix with an empty URI.
          if (!uri.isEmpty() && !prefix.equals("xml")) {
            tag.append(prefix.isEmpty() ? " xmlns='" : " xmlns:" + prefix + "='")
                .append(isPlain(uri) ? uri : EntitySupplier.asReplacementText(uri))
                .append('\'');
          }
        });
    return tag.append('>').toString();
  }

  /** Whether a value can stand between apostrophes as it is. */
  private static boolean isPlain(String value) {
    return value.chars().allMatch(c -> c > ' ' && c < 0x7F && c != '<' && c != '&' && c != '\'');
  }

  private LoadException withoutRoot(LoadException failure, int addedColumns) {
    Location place = failure.location();
    String problem = String.valueOf(failure.getMessage()).substring((place + ": ").length());
    if (!xml.contains("<content") && !xml.contains("</content")) {
      problem =
          problem
              .replace("close tag " + END_TAG, "end of the XML")
              .replace("; expected " + END_TAG, ", which closes nothing");
    }
    int column = place.line() == 1 ? Math.max(1, place.column() - addedColumns) : place.column();
    return new LoadException(
        new Location(place.file(), place.line(), column), problem, failure.getCause());
  }
}
