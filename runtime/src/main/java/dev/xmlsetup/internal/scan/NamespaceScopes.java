package dev.xmlsetup.internal.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Binds prefixes, and gives them their earlier meaning back when the declaring element ends. */
final class NamespaceScopes {
  private final Deque<Hidden> hidden = new ArrayDeque<>(4);

  /** The depth of the innermost element that declares anything, or 0. */
  private int innermost;

  private record Hidden(int depth, Prefix prefix, @Nullable String uri) {}

  /** Returns false for a declaration that is forbidden, or that is of a reserved prefix or URI. */
  boolean declare(int depth, Prefix prefix, String uri) {
    if (prefix.name.equals("xml")
        || prefix.name.equals("xmlns")
        || uri.equals(XMLConstants.XML_NS_URI)
        || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
        || (uri.isEmpty() && !prefix.name.isEmpty())) {
      return false;
    }
    hidden.push(new Hidden(depth, prefix, prefix.uri()));
    prefix.bind(uri.intern());
    innermost = depth;
    return true;
  }

  int innermostDepth() {
    return innermost;
  }

  /** Ends the declarations of the elements at a depth and below, where the root has 1. */
  void endFrom(int depth) {
    while (innermost >= depth) {
      Hidden last = hidden.pop();
      last.prefix.bind(last.uri);
      innermost = hidden.isEmpty() ? 0 : hidden.getFirst().depth;
    }
  }
}
