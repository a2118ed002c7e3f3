package dev.xmlsetup.internal.load;

import static dev.xmlsetup.internal.tree.Tree.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.sr.BasicStreamReader;
import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.RealPaths;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each {@code xi:include} while its file is parsed. An included file goes straight into
 * the same builder.
 */
final class XInclude {
  private static final String NAMESPACE = "http://www.w3.org/2001/XInclude";
  private static final String OLDER_NAMESPACE = "http://www.w3.org/2003/XInclude";
  private static final int MOST_NESTED_FALLBACKS = 20;

  private final Parser parser;

  /** The files that pointers have been followed into, each parsed once. */
  private final Map<Path, Tree> pointedInto = new HashMap<>();

  private int fallbacks;

  XInclude(Parser parser) {
    this.parser = parser;
  }

  /** If the element that has just started is XInclude's, reads it to its end and returns true. */
  boolean handle(String uri) throws XMLStreamException, IOException {
    if (!isOurs(uri)) {
      return false;
    }
    BasicStreamReader reader = parser.reader;
    if (!reader.getLocalName().equals("include")) {
      throw new Refusal(
          "<" + reader.getPrefixedName() + "> may stand only inside an XInclude's include element");
    }
    Location place =
        new Location(
            parser.origin().name(),
            parser.place().getLineNumber(),
            parser.place().getColumnNumber());
    FilePolicy.Unavailable failure = null;
    try {
      include();
    } catch (FilePolicy.Unavailable e) {
      failure = e;
    } catch (Refusal e) {
      throw new LoadException(place, String.valueOf(e.getMessage()), e);
    }
    parser.resume();
    // A fallback stands in for what is not there, never for what the loader was not allowed to see.
    boolean fellBack = readChildren(failure != null && !failure.forbidden);
    if (failure != null && !fellBack) {
      throw new LoadException(place, "XInclude: " + failure.getMessage(), failure);
    }
    return true;
  }

  static boolean isOurs(@Nullable String uri) {
    return NAMESPACE.equals(uri) || OLDER_NAMESPACE.equals(uri);
  }

  private void include() throws FilePolicy.Unavailable, IOException {
    String href = requireNonNullElse(attribute("href"), "");
    String parse = requireNonNullElse(attribute("parse"), "xml");
    String pointer = attribute("xpointer");
    if (!parse.equals("xml") && !parse.equals("text")) {
      throw new Refusal("XInclude's parse is \"" + parse + "\". Write xml or text.");
    }
    if (href.contains("#")) {
      throw new Refusal(
          "XInclude's href may not hold a '#'. Give that part as the xpointer attribute.");
    }
    if (parse.equals("text") && pointer != null) {
      throw new Refusal("an XInclude of text may not have an xpointer");
    }
    if (parse.equals("xml") && href.isEmpty() && pointer == null) {
      throw new Refusal("an XInclude needs an href or an xpointer");
    }
    Path own = parser.origin().file();
    boolean ownIsReadable =
        own != null
            && (parser.loading.source.content() instanceof Path
                || !own.equals(parser.loading.source.file()));
    if (href.isEmpty() && !ownIsReadable) {
      throw new Refusal("an XInclude without an href needs a document that is a file");
    }
    Path file =
        href.isEmpty()
            ? requireNonNull(own)
            : parser.loading.policy.locate(null, href, resolve(href));
    if (parse.equals("text")) {
      text(parser.loading.include(file, false));
    } else if (pointer != null) {
      part(file, pointer, own != null && RealPaths.of(own).equals(RealPaths.of(file)));
    } else {
      try (Parser included = new Parser(parser.loading.include(file, true), parser.buffers, true)) {
        included.readAll();
      }
    }
  }

  private URI resolve(String href) {
    TreeBuilder builder = parser.buffers.builder();
    String base = parser.reader.getAttributeValue(XMLConstants.XML_NS_URI, "base");
    return References.resolve(
        builder.soFar(),
        builder.current(),
        parser.origin(),
        base == null ? List.of(href) : List.of(base, href));
  }

  private void text(Loading included) throws IOException {
    String encoding = attribute("encoding");
    Source file =
        included.source.withEncoding(encoding == null ? UTF_8 : Encodings.charset(encoding));
    StringWriter text = new StringWriter();
    try (Reader characters = file.open(included.budget)) {
      characters.transferTo(text);
    } catch (Decoder.BadBytes e) {
      throw new LoadException(
          new Location(
              file.name(), 1 + (int) text.toString().chars().filter(c -> c == '\n').count(), 1),
          String.valueOf(e.getMessage()),
          e);
    }
    parser
        .buffers
        .builder()
        .text(text.toString().replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n"));
  }

  private void part(Path file, String pointer, boolean ownFile)
      throws IOException, FilePolicy.Unavailable {
    Tree tree = pointedInto.get(file);
    if (tree == null) {
      tree = parser.loading.include(file, !ownFile).load(!ownFile);
      pointedInto.put(file, tree);
    }
    List<Integer> nodes = XPointer.select(tree, pointer);
    if (nodes.isEmpty()) {
      throw new FilePolicy.Unavailable(
          false, "the xpointer " + pointer + " selects nothing in " + file + ".");
    }
    TreeBuilder builder = parser.buffers.builder();
    for (int node : nodes) {
      for (int n = node; ownFile && n != NONE; n = tree.nextBelow(n, node)) {
        if (isOurs(tree.name(n).uri())) {
          throw new Refusal(
              "the xpointer "
                  + pointer
                  + " selects a part of its own file that holds an inclusion, which may form a cycle");
        }
      }
      long before = builder.weight();
      builder.copy(tree, node);
      parser.loading.budget.charge(Limit.INCLUSION, builder.weight() - before);
      if (builder.soFar().maxDepth() > parser.loading.resources.settings.limit(Limit.DEPTH)) {
        throw parser.loading.budget.exceeded(Limit.DEPTH);
      }
    }
  }

  /** Reads to the end of the include element, and returns whether its fallback was taken. */
  private boolean readChildren(boolean wantsFallback) throws XMLStreamException, IOException {
    BasicStreamReader reader = parser.reader;
    boolean taken = false;
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (!reader.isStartElement()) {
        continue;
      }
      if (!wantsFallback
          || taken
          || !isOurs(reader.getNamespaceURI())
          || !reader.getLocalName().equals("fallback")) {
        reader.skipElement();
        continue;
      }
      taken = true;
      int depth = reader.getDepth();
      if (++fallbacks > MOST_NESTED_FALLBACKS) {
        throw new Refusal("fallbacks are nested more than " + MOST_NESTED_FALLBACKS + " deep");
      }
      for (int event = reader.next();
          event != XMLStreamConstants.END_ELEMENT || reader.getDepth() > depth;
          event = reader.next()) {
        parser.append(event);
      }
      fallbacks--;
    }
    return taken;
  }

  private @Nullable String attribute(String name) {
    return parser.reader.getAttributeValue("", name);
  }
}
