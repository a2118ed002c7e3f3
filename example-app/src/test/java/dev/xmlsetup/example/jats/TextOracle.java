package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jsoup.Jsoup;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;

/**
 * Finds lost and doubled text without the library or the style. It reads an article with the JDK's
 * DOM and puts a private-use character of its own before each text of the running matter, so that
 * even a lone "1" can be told from every other. Each must then be on the page exactly once.
 */
final class TextOracle {
  private static final Set<String> RUNNING_MATTER =
      Set.of("abstract", "trans-abstract", "body", "back", "floats-group");
  private static final Set<String> CITATIONS =
      Set.of("element-citation", "nlm-citation", "mixed-citation", "related-object");
  private static final Pattern ENTITY = Pattern.compile("&(?!(amp|lt|gt|quot|apos);)\\w+;");
  private static final int FIRST_MARK = 0xF0000;

  private final List<String> texts = new ArrayList<>();
  private final String marked;

  TextOracle(Path article) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setCoalescing(true);
    DocumentBuilder parser = factory.newDocumentBuilder();
    // The DTD is a stub, so an entity that it should declare would vanish unnoticed.
    String source = Files.readString(article).replaceAll("(?s)<!--.*?-->", "");
    assertThat(ENTITY.matcher(source).results().map(entity -> entity.group()).toList()).isEmpty();
    parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
    Document document = parser.parse(article.toFile());
    mark(document.getDocumentElement(), false);
    StringWriter xml = new StringWriter();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(document.getDocumentElement()), new StreamResult(xml));
    marked = xml.toString();
    assertThat(texts).isNotEmpty();
  }

  /** The article with its marks, to be rendered. */
  String markedArticle() {
    return marked;
  }

  /** What is wrong with the page for the marked article. */
  List<String> faults(String html) {
    var main = Jsoup.parse(html).expectFirst("main");
    // A generated mark repeats its target's label.
    main.select("[data-generated]").remove();
    main.select("img")
        .forEach(image -> image.after(new org.jsoup.nodes.TextNode(image.attr("alt"))));
    String shown = comparable(main.wholeText());
    Map<Integer, List<Integer>> places = new HashMap<>();
    for (int at = 0; at < shown.length(); at = shown.offsetByCodePoints(at, 1)) {
      if (shown.codePointAt(at) >= FIRST_MARK) {
        places.computeIfAbsent(shown.codePointAt(at), mark -> new ArrayList<>()).add(at);
      }
    }
    List<String> faults = new ArrayList<>();
    for (String text : texts) {
      List<Integer> found = places.getOrDefault(text.codePointAt(0), List.of());
      if (found.size() > 1) {
        faults.add("doubled: " + text.substring(2));
      } else if (found.isEmpty() || !shown.startsWith(comparable(text), found.get(0))) {
        faults.add("lost: " + text.substring(2));
      }
    }
    return faults;
  }

  private void mark(Element element, boolean inRunningMatter) {
    boolean counts = inRunningMatter || RUNNING_MATTER.contains(element.getLocalName());
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner && !isLeftOut(inner)) {
        mark(inner, counts);
      } else if (child instanceof Text text && counts && !text.getData().isBlank()) {
        text.setData(Character.toString(FIRST_MARK + texts.size()) + text.getData());
        texts.add(text.getData());
      }
    }
  }

  /** Publishers' keys for figures and the like, and TeX where there is MathML too. */
  private static boolean isLeftOut(Element element) {
    Element parent = (Element) element.getParentNode();
    return switch (element.getLocalName()) {
      case "object-id" -> !CITATIONS.contains(parent.getLocalName());
      case "tex-math" -> parent.getElementsByTagNameNS("*", "math").getLength() > 0;
      default -> false;
    };
  }

  /** Without white space, and with mathematical letters as plain ones. */
  private static String comparable(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\s", "");
  }
}
