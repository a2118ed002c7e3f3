package dev.xmlsetup.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Destination;
import dev.xmlsetup.Fragment;
import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.tests.support.Lambdas;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Whatever the edits, what is written loads as the tree that was edited, or it is refused for a
 * known reason. {@code -Dsaving.seeds=N} tries more documents.
 */
class SavingPropertiesTest {
  private static final int SEEDS = Integer.getInteger("saving.seeds", 400);
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  @TempDir Path folder;
  private Loader reloading;
  private int refused;
  private int written;

  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
  static class Identity {}

  /** Writes all content through fragments, which nest, and each element to a further file too. */
  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
  static class Capturing {
    private int files;

    @XmlSetup("**")
    void element(XmlNode node, MarkupOut out) {
      out.startCopy(node).write(out.capture(() -> out.flush(node))).end();
      Fragment copy = out.capture(() -> out.copy(node));
      out.document(++files + " " + ((Node) node).id(), () -> out.write(copy));
    }
  }

  /** Captures the root's content in a further file, and writes it to the main one. */
  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
  static class CapturingElsewhere {
    private Fragment content;

    @XmlSetup("/*")
    void root(XmlNode node, MarkupOut out) {
      out.document("other", () -> content = out.capture(() -> out.flush(node)));
      out.startCopy(node).write(content).end();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "lossless", "references", "lossless references"})
  void whatIsWrittenLoadsAsTheEditedTree(String options) throws IOException {
    Loader loader = loaderWith(options);
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomEdits edits = new RandomEdits(seed * SPREAD, loader);
      String xml = edits.document();
      try {
        XmlNode root = loader.load(Input.text(xml)).root();
        if (options.contains("lossless")) {
          assertThat(root.toXml()).isEqualTo(xml);
        }
        edits.edit(root);
        check(root, edits);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + xml + "\n" + edits.log + "\n" + e, e);
      }
    }
    assertThat(refused).isPositive().isLessThan(written / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "lossless"})
  void keepingTheLayoutChangesOnlyWhiteSpaceBetweenElements(String options) throws IOException {
    Loader loader = loaderWith(options);
    int laidOut = 0;
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      RandomEdits edits = new RandomEdits(seed * SPREAD, loader);
      RandomEdits twin = new RandomEdits(seed * SPREAD, loader);
      String xml = edits.document();
      try {
        XmlNode kept = loader.load(Input.text(xml)).root();
        XmlNode plain = loader.load(Input.text(twin.document())).root();
        edits.edit(kept);
        twin.edit(plain);
        // A new line goes past a comment at the end of the line before.
        boolean isOrderFixed = !hasCommentWithinLine(plain);
        edits.editOnce(kept, true);
        twin.editOnce(plain, false);
        String last = twin.log.get(twin.log.size() - 1);
        assertThat(edits.log).last().isEqualTo(last);
        if (!last.equals("impossible")) {
          assertThat(withoutLayout(kept, isOrderFixed))
              .isEqualTo(withoutLayout(plain, isOrderFixed));
          laidOut += contentOf(kept).equals(contentOf(plain)) ? 0 : 1;
        }
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + xml + "\n" + edits.log + "\n" + e, e);
      }
    }
    assertThat(laidOut).isGreaterThan(SEEDS / 10);
  }

  private Loader loaderWith(String options) throws IOException {
    for (Map.Entry<String, String> file : RandomEdits.FILES.entrySet()) {
      Documents.write(folder, file.getKey(), file.getValue());
    }
    Loader loader = Loader.standard().allowFilesUnder(folder);
    reloading = loader.withoutXInclude();
    loader = options.contains("lossless") ? loader.lossless() : loader;
    return options.contains("references") ? loader.keepingEntityReferences() : loader;
  }

  private static boolean hasCommentWithinLine(XmlNode root) {
    List<XmlNode> nodes = RandomEdits.nodesIn(root);
    for (int i = 1; i < nodes.size(); i++) {
      XmlNode before = nodes.get(i - 1);
      if (nodes.get(i).kind() == XmlNode.Kind.COMMENT
          && !(before.kind() == XmlNode.Kind.TEXT
              && before.parent().equals(nodes.get(i).parent())
              && before.text().contains("\n"))) {
        return true;
      }
    }
    return false;
  }

  /** All that a node means, but for indentation outside running text. */
  private static String withoutLayout(XmlNode node, boolean isOrderFixed) {
    if (node.kind() == XmlNode.Kind.TEXT) {
      return node.text();
    }
    if (node.kind() == XmlNode.Kind.COMMENT) {
      return "«" + node.text().replaceAll("\n[ \t]*", "\n") + "»";
    }
    List<XmlNode> contents = node.contents();
    boolean isText =
        node.chainAtt("xml:space").equals("preserve")
            || contents.stream()
                .anyMatch(
                    child ->
                        child.kind() == XmlNode.Kind.TEXT && !child.text().matches("[ \t\n]*"));
    List<String> comments = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    for (XmlNode child : contents) {
      if (child.kind() == XmlNode.Kind.COMMENT && !isText && !isOrderFixed) {
        comments.add(withoutLayout(child, false));
      } else if (child.kind() == XmlNode.Kind.ELEMENT || !isText) {
        content.append(child.kind() == XmlNode.Kind.TEXT ? "" : withoutLayout(child, isOrderFixed));
      } else {
        content.append(contentOf(child));
      }
    }
    Collections.sort(comments);
    return "«" + tagOf(node) + content + comments + "»";
  }

  private void check(XmlNode root, RandomEdits edits) throws IOException {
    Path file = Documents.write(folder, "saved.xml", "old");
    boolean isDocument =
        root.children().size() == 1
            && root.contents().stream()
                .allMatch(
                    node -> node.kind() != XmlNode.Kind.TEXT || node.text().matches("[ \t\n]*"));
    try {
      root.save(file);
      assertThat(isDocument).isTrue();
      assertLoadsAs(root, Files.readString(file));
    } catch (RuntimeException e) {
      assertThat(file).hasContent("old");
      assertThat(isDocument ? isJustified(e, edits) : e.getMessage().contains("root element"))
          .as("%s", e)
          .isTrue();
    }
    for (XmlNode element : root.all("*")) {
      attempt(edits, () -> assertLoadsAs(element, element.toXml()));
    }
    if (!isDocument) {
      return;
    }
    attempt(
        edits,
        () ->
            assertLoadsAs(
                root,
                SavingPropertiesTest_IdentityRenderer.create().renderToString(root.document())));
    attempt(
        edits,
        () ->
            assertLoadsAs(
                root,
                Lambdas.renderer(Format.XML, (node, out) -> ((MarkupOut) out).copy(node))
                    .renderToString(root.document())));
    for (Renderer renderer :
        List.of(
            SavingPropertiesTest_CapturingRenderer.create(),
            SavingPropertiesTest_CapturingElsewhereRenderer.create())) {
      attempt(
          edits,
          () -> {
            Map<String, String> files = new TreeMap<>();
            renderer.render(root.document(), Destination.memory(files, "main"));
            assertLoadsAs(root, files.remove("main"));
            files.remove("other");
            files.forEach(
                (name, xml) ->
                    assertLoadsAs(
                        ((Node) root).view().node(Integer.parseInt(name.replaceAll(".* ", ""))),
                        xml));
          });
    }
  }

  private void attempt(RandomEdits edits, Runnable writing) {
    try {
      writing.run();
    } catch (RuntimeException e) {
      if (!isJustified(e, edits)) {
        throw e;
      }
    }
  }

  /** Each reason for a refusal needs an edit that can cause it. */
  private boolean isJustified(RuntimeException refusal, RandomEdits edits) {
    refused++;
    String message = refusal.getMessage();
    String log = edits.log.toString();
    return (message.contains("U+0001") && log.contains("\1"))
        || (message.contains("again. Set that attribute") && log.contains("removeAtt"))
        || (message.contains("would collapse the spaces")
            && log.matches("(?s).*(ids|xml:id|rename|insertForeign).*"))
        || (message.contains("which XML forbids") && log.contains(XMLConstants.XML_NS_URI))
        || (message.contains("declares the encoding ASCII") && log.contains("<?p \u2028"))
        || (message.contains("is XML 1.1") && log.contains("<?p \u2028"));
  }

  private void assertLoadsAs(XmlNode node, String xml) {
    written++;
    try {
      // The JDK's parser says independently that it is well-formed. It has faults in XML 1.1.
      if (!xml.contains("'1.1'")) {
        InputSource source = new InputSource(new StringReader(xml.replace("\uFEFF", "")));
        source.setSystemId(folder.resolve("any.xml").toUri().toString());
        SAXParserFactory.newDefaultNSInstance().newSAXParser().parse(source, new DefaultHandler());
      }
      assertThat(contentOf(reloading.load(Input.text(xml)).root()))
          .as("%s", xml)
          .isEqualTo(contentOf(node));
    } catch (IOException | SAXException | ParserConfigurationException | LoadException e) {
      throw new AssertionError(e + " in " + xml, e);
    }
  }

  /** All that a node means: neither prefixes, nor white space beside the root element. */
  private static String contentOf(XmlNode node) {
    boolean isDocument = node.kind() == XmlNode.Kind.DOCUMENT;
    StringBuilder content = new StringBuilder();
    node.contents().stream()
        .filter(child -> !isDocument || child.kind() != XmlNode.Kind.TEXT)
        .forEach(child -> content.append(contentOf(child)));
    return switch (node.kind()) {
      case DOCUMENT -> content.toString();
      case TEXT -> node.text();
      default -> "«" + tagOf(node) + content + "»";
    };
  }

  private static String tagOf(XmlNode node) {
    Tree tree = ((Node) node).view().tree();
    int id = ((Node) node).id();
    Map<String, String> attributes = new TreeMap<>();
    for (int i = tree.attFrom(id); i < tree.attTo(id); i++) {
      if (!tree.attName(i).isDeclaration()) {
        attributes.put(tree.attName(i).expanded(), tree.attValue(i));
      }
    }
    return tree.name(id).expanded() + attributes;
  }
}
