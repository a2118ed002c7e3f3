package dev.xmlsetup.tests.lpath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.Input;
import dev.xmlsetup.Key;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Setup;
import dev.xmlsetup.Verbatim;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Work;
import dev.xmlsetup.tests.support.Lambdas;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each public method, called for each of many siblings, takes work in proportion to their number.
 */
class LinearWorkTest {
  /**
   * Finding a place among n siblings takes log n steps, which adds up to a third at these sizes.
   */
  private static final double ABOUT_TEN = 14;

  private static final Key<Integer> NUMBER = Key.named("number");

  /** What is done for item number {@code i}, whose id and key are {@code "k" + i}. */
  private interface Turn {
    void take(XmlNode root, XmlNode item, int i, MarkupOut out);
  }

  private static final Map<String, Turn> TURNS = new LinkedHashMap<>();

  private static void turn(String name, Turn turn) {
    TURNS.put(name, turn);
  }

  private static Editor byId(XmlNode root, int i) {
    return root.document().byId("k" + i).orElseThrow().edit();
  }

  private static XmlNode list(XmlNode root) {
    return root.first("/list").orElseThrow();
  }

  private static void expect(int expected, int actual) {
    if (actual != expected) {
      throw new AssertionError(actual + " is not " + expected);
    }
  }

  static {
    turn("byId, setAtt", (root, item, i, out) -> byId(root, i).setAtt("cited", "yes"));
    turn("byId, a new id", (root, item, i, out) -> byId(root, i).setAtt("id", "new" + i));
    turn("byId, removeAtt", (root, item, i, out) -> byId(root, i).removeAtt("id"));
    turn("byId, setText", (root, item, i, out) -> byId(root, i).setText("x"));
    turn("byId, strip", (root, item, i, out) -> byId(root, i).strip(Whitespace.TRIM));
    turn("byId, delete", (root, item, i, out) -> byId(root, i).delete());
    turn("byId, replace", (root, item, i, out) -> byId(root, i).replace(item));
    turn(
        "byId, insertXml",
        (root, item, i, out) -> byId(root, i).insertXml(Place.AFTER, "<a id='x'/>"));
    turn(
        "byId, namespaces",
        (root, item, i, out) -> byId(root, i).defaultNamespace("a").remapNamespace("a", "b"));
    turn("byId, bind", (root, item, i, out) -> byId(root, i).bind("-"));
    turn(
        "rename, position",
        (root, item, i, out) -> {
          item.edit().rename("other");
          expect(i + 1, item.positionByName());
        });
    turn(
        "a new name each, position",
        (root, item, i, out) -> {
          item.edit().rename("name" + i);
          expect(1, item.positionByName());
        });
    turn(
        "insert before, position",
        (root, item, i, out) -> {
          item.edit().insert(Place.BEFORE, item);
          expect(2 * i + 2, item.positionAmongElements());
        });
    turn(
        "insert at the start, position",
        (root, item, i, out) -> {
          list(root).edit().insertText(Place.FIRST, "x");
          expect(2 * i + 2, item.index());
        });
    turn(
        "insert at the end, last",
        (root, item, i, out) -> {
          list(root).edit().insert(Place.LAST, item);
          expect(i, Integer.parseInt(list(root).text("/item[-1]/attribute(n)")));
        });
    turn(
        "position, delete",
        (root, item, i, out) -> {
          expect(1, item.positionAmongElements());
          item.edit().delete();
        });
    turn(
        "count, delete",
        (root, item, i, out) -> {
          out.text(list(root).count("/item")).text(item.path());
          item.edit().delete();
        });
    turn(
        "lookup by value",
        (root, item, i, out) -> expect(1, root.all("item[@key==$1]", "k" + i).size()));
    turn(
        "lookup by value, edit",
        (root, item, i, out) -> root.edit("item[@key==$1]", "k" + i).setAtt("key", "done"));
    turn(
        "lookup by number", (root, item, i, out) -> expect(1, root.count("**[$1==@n and @id]", i)));
    turn(
        "lookup among children",
        (root, item, i, out) -> expect(1, root.count("/list/item[@key==$1][1]", "k" + i)));
    turn(
        "lookup from a node",
        (root, item, i, out) -> expect(1, item.count("^^//item[@key==$1]/b", "k" + i)));
    turn(
        "first of many, edit",
        (root, item, i, out) ->
            root.first("item[@state=='open']").orElseThrow().edit().setAtt("state", "done"));
    turn("first, delete", (root, item, i, out) -> root.first("item").orElseThrow().edit().delete());
    turn(
        "a name that is not there",
        (root, item, i, out) -> {
          expect(
              0,
              root.count("none|neither")
                  + item.count("../none")
                  + item.count("following-sibling::none"));
          item.edit().insertText(Place.AFTER, " ");
        });
    turn(
        "a position as a value",
        (root, item, i, out) -> expect(1, list(root).count("/item[$1]", i + 1)));
    turn(
        "neighbours",
        (root, item, i, out) ->
            out.all(item, "following-sibling::item[1]").all(item, "reverse-sibling::*[1]"));
    turn(
        "hasContent",
        (root, item, i, out) -> out.text("" + root.hasContent("item") + list(root).isEmpty()));
    turn(
        "reading",
        (root, item, i, out) -> {
          item.edit().setAtt("seen", "");
          out.text(
              item.text()
                  + item.atts()
                  + item.chainAtt("x")
                  + item.toXml()
                  + item.depth()
                  + item.resolve("a")
                  + item);
        });
    turn(
        "parameters",
        (root, item, i, out) -> {
          item.setParam("a", "b");
          root.setParam(NUMBER, root.param(NUMBER, () -> 0) + 1);
        });
    turn(
        "edit, write",
        (root, item, i, out) -> {
          item.edit().insertText(Place.LAST, "x");
          out.apply(item)
              .flush(item, Whitespace.COLLAPSE)
              .flushExcept(item, "/b")
              .copy(item)
              .verbatim(item, Verbatim.PRETTY);
        });
    turn(
        "modes and captures",
        (root, item, i, out) ->
            out.write(out.capture(() -> out.with(Lambdas.text(), () -> out.apply(item)))));
    turn(
        "second documents",
        (root, item, i, out) -> out.flush(item.load(Input.text("<a>x</a>")).root(), "/a"));
  }

  static final class Loop implements Work.Job {
    @Override
    public Runnable apply(String name, Integer size) {
      StringBuilder xml = new StringBuilder("<list>");
      for (int i = 0; i < size; i++) {
        xml.append(
            "<item id='k" + i + "' key='k" + i + "' n='" + i + "' state='open'> a<b/></item>");
      }
      XmlDocument document = Documents.parse(xml + "</list>").document();
      Turn turn = TURNS.get(name);
      Setup loop =
          (root, out) -> {
            int i = 0;
            for (XmlNode item : root.all("item")) {
              turn.take(root, item, i++, (MarkupOut) out);
            }
          };
      return () ->
          Lambdas.renderer(Format.XML, loop).render(document, OutputStream.nullOutputStream());
    }
  }

  /** What is quadratic by its nature, to show that the count can tell. */
  static final class Quadratic implements Work.Job {
    @Override
    public Runnable apply(String name, Integer size) {
      XmlNode root = Documents.parse("<list>" + "<item/>".repeat(size) + "</list>");
      return () -> root.all("item").forEach(item -> root.count("item[contains(@key, 'x')]"));
    }
  }

  /** Parameters of a document that the user holds, each set just before its node is written. */
  static final class HeldDocument implements Work.Job {
    @Override
    public Runnable apply(String name, Integer size) {
      List<XmlNode> items =
          Documents.parse("<list>" + "<item/>".repeat(size) + "</list>").all("item");
      Setup loop =
          (root, out) -> {
            for (XmlNode item : items) {
              item.setParam("seen", "yes");
              out.apply(item);
            }
          };
      return () -> Lambdas.renderer(Format.XML, loop).renderToString(Input.text("<a/>"));
    }
  }

  static Set<String> turns() {
    return TURNS.keySet();
  }

  @ParameterizedTest
  @MethodSource("turns")
  void tenTimesTheSiblingsIsAboutTenTimesTheWork(String name) {
    assertThat(Work.growth(Loop.class, name, 500)).isBetween(5.0, ABOUT_TEN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "byId, a new id",
        "rename, position",
        "insert before, position",
        "position, delete",
        "lookup by value, edit"
      })
  void alsoWithAHundredThousandSiblings(String name) {
    assertThat(Work.growth(Loop.class, name, 10_000)).isBetween(5.0, ABOUT_TEN);
  }

  @Test
  void alsoForTheParametersOfAHeldDocument() {
    assertThat(Work.growth(HeldDocument.class, "", 1000)).isBetween(5.0, ABOUT_TEN);
  }

  @Test
  void theCountShowsWhatIsQuadratic() {
    assertThat(Work.growth(Quadratic.class, "", 200)).isGreaterThan(80);
  }
}
