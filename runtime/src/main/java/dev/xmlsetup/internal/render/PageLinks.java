package dev.xmlsetup.internal.render;

import dev.xmlsetup.Location;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.files.FileSet;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.util.Urls;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Works out links between the files of one render, also to those that are written later. */
final class PageLinks {
  /** The first node on each page that was linked to. */
  private final Map<String, Location> linked = new LinkedHashMap<>();

  /** Gives the URL of a node from any file. {@code main} is the path of the main output. */
  UnaryOperator<String> to(Node target, String main) {
    Node top = target.pageTop();
    String page = top == null ? main : top.page();
    String id = target.att("id", target.att("xml:id"));
    boolean isWholePage = target.equals(top) || target.depth() <= 2;
    if (id.isEmpty() && !isWholePage) {
      throw new IllegalArgumentException(
          "no link can lead to "
              + target
              + ", which has no id. Give it one while preparing, with edit().setAtt(\"id\", ...).");
    }
    linked.computeIfAbsent(page, absent -> target.location());
    String fragment = isWholePage ? "" : "#" + Urls.percentEncoded(id, "%#\"<>`");
    return from -> page.equals(from) && !isWholePage ? fragment : relative(from, page) + fragment;
  }

  static String relative(String from, String to) {
    int shared = 0;
    for (int slash = from.indexOf('/');
        slash >= 0 && to.startsWith(from.substring(0, slash + 1));
        slash = from.indexOf('/', shared)) {
      shared = slash + 1;
    }
    int levels = (int) from.substring(shared).chars().filter(c -> c == '/').count();
    return "../".repeat(levels) + Urls.percentEncoded(to.substring(shared), "%#?:\"<>`^{|}[]");
  }

  void requireWritten(FileSet<?> files) {
    linked.forEach(
        (page, place) -> {
          if (!files.has(page)) {
            throw new XmlSetupException(
                place
                    + ": a link leads here, to the page "
                    + page
                    + ", but no setup wrote that with Out.document",
                null);
          }
        });
  }
}
