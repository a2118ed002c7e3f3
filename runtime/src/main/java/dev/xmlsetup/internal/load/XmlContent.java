package dev.xmlsetup.internal.load;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.dtd.EntitySupplier;
import dev.xmlsetup.internal.tree.Tree;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * XML that need not be one element, and may use some prefixes. It is loaded under a root element of
 * its own, which neither places nor messages show.
 */
public record XmlContent(String doctype, Map<String, String> namespaces, String xml) {
  private static final String END_TAG = "</content>";

  /** References start from a file, if there is one. */
  public Tree load(Loading loading, String name, @Nullable Path file) {
    return read(loading, name, file, whole -> placed(whole.load()));
  }

  /** Loads a tree that is needed only during one call, which spares copying it. */
  public <T> T lend(Loading loading, String name, Function<Tree, T> borrower) {
    return read(loading, name, null, whole -> whole.lend(tree -> borrower.apply(placed(tree))));
  }

  private <T> T read(
      Loading loading, String name, @Nullable Path file, Function<Loading, T> reader) {
    try {
      Content whole = new Content.OfString(doctype + startTag() + xml + END_TAG);
      return reader.apply(loading.another(new Source(whole, file, name, null)));
    } catch (LoadException e) {
      throw e.location().file().equals(name) ? withoutRoot(e) : e;
    }
  }

  private Tree placed(Tree tree) {
    tree.dropFromFirstLine(addedColumns());
    return tree;
  }

  private int addedColumns() {
    return doctype.isEmpty() ? startTag().length() : 0;
  }

  private String startTag() {
    StringBuilder tag = new StringBuilder("<content");
    namespaces.forEach(
        (prefix, uri) -> {
          // XML 1.1 undeclares a prefix with an empty URI. An entity of the DTD may use any prefix.
          boolean mayBeUsed = xml.contains(prefix) || !doctype.isEmpty();
          if (mayBeUsed && !uri.isEmpty() && !prefix.equals("xml")) {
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

  private LoadException withoutRoot(LoadException failure) {
    Location place = failure.location();
    String problem = String.valueOf(failure.getMessage()).substring((place + ": ").length());
    if (!xml.contains("<content") && !xml.contains("</content")) {
      problem =
          problem
              .replace("close tag " + END_TAG, "end of the XML")
              .replace("; expected " + END_TAG, ", which closes nothing");
    }
    int column = place.line() == 1 ? Math.max(1, place.column() - addedColumns()) : place.column();
    return new LoadException(
        new Location(place.file(), place.line(), column), problem, failure.getCause());
  }
}
