package dev.xmlsetup.tests.styles;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Fragment;
import dev.xmlsetup.Key;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.SetupList;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.ArrayList;
import java.util.List;

/** Styles that use many features at once, for {@link CombinationPropertiesTest}. */
final class CombinedStyles {
  private static final Key<Integer> DEPTH = Key.named("depth");

  private CombinedStyles() {}

  /** Needs no more of a document than one record. */
  @XmlSetups(record = "rec", namespaces = @Namespace(prefix = "n", uri = "urn:n"))
  static class Base {
    private final List<Fragment> notes = new ArrayList<>();

    @LpathFunction
    boolean odd(int number) {
      return number % 2 == 1;
    }

    @XmlSetup("/")
    void page(XmlNode root, MarkupOut out) {
      out.start("main").flush(root).end();
      notes.forEach(note -> out.start("aside").write(note).end());
    }

    @XmlSetup("group")
    void group(XmlNode group, MarkupOut out) {
      group.setParam(DEPTH, group.depth());
      out.element("section", group);
    }

    @XmlSetup("head")
    void head(XmlNode head, MarkupOut out) {
      out.start("h1").att("title", head.text(Whitespace.COLLAPSE)).flush(head).end();
    }

    @XmlSetup("rec")
    void record(XmlNode rec, MarkupOut out) {
      out.start("div")
          .att("data-depth", rec.parent().flatMap(parent -> parent.param(DEPTH)).orElse(0));
      out.flush(rec, Whitespace.TRIM).end();
    }

    @XmlSetup("p")
    void paragraph(XmlNode p, MarkupOut out) {
      out.startParagraph().flush(p, Whitespace.COLLAPSE).end();
    }

    @XmlSetup("rec//p[odd(@k)]")
    void odd(XmlNode p, MarkupOut out) {
      out.text(p.positionByName()).next();
    }

    @XmlSetup("fn")
    void note(XmlNode note, MarkupOut out) {
      notes.add(out.capture(() -> out.flush(note)));
      out.element("sup", String.valueOf(notes.size()));
    }

    @XmlSetup("box")
    void box(XmlNode box, MarkupOut out) {
      out.with(CombinedStyles_BoxedRenderer.create(), () -> out.flushExcept(box, "/fn"))
          .all(box, "/fn");
    }

    @XmlSetup("n:b")
    void bold(XmlNode bold, MarkupOut out) {
      out.element("b", bold);
    }
  }

  /** A mode that returns to the main setups, and catches their failures. */
  @XmlSetups(unmatched = Unmatched.COPY)
  static class Boxed {
    @XmlSetup("p")
    void back(XmlNode p, MarkupOut out) {
      try {
        out.with(CombinedStyles_EditingRenderer.create(), () -> out.apply(p));
      } catch (RenderException e) {
        if (!(e.getCause() instanceof ArithmeticException)) {
          throw e;
        }
        out.text("!");
      }
    }
  }

  static class Moves {
    @XmlSetup(name = "quoted")
    void quoted(XmlNode node, Out out) {
      out.text('"').flush(node).text('"');
    }

    @XmlSetup("move")
    void move(XmlNode move, MarkupOut out) {
      move.first("following-sibling::*")
          .ifPresent(
              next -> {
                move.edit().insert(Editor.Place.LAST, next);
                next.edit().delete();
              });
      move.edit("p[@k==2]").rename("q").bind("quoted");
      out.element("q", move);
    }
  }

  @XmlSetups(include = Moves.class)
  static class Editing extends Base {
    @Override
    void bold(XmlNode bold, MarkupOut out) {
      out.element("strong", bold);
    }

    @XmlSetup("box/p/fn[@k==3]")
    void failing(MarkupOut out) {
      out.start("i");
      throw new ArithmeticException();
    }
  }

  /** Needs the whole document, so that reading by records fails. */
  @XmlSetups(include = Moves.class)
  static class Preparing {
    @XmlPrepare
    void prepare(XmlNode root) {
      root.edit("p[@k==0]").setAtt("k", "1").strip(Whitespace.TRIM);
      root.edit("fn[@k==2]").bind((note, out) -> out.text(note.path()));
    }

    @XmlSetup("ref")
    void reference(XmlNode ref, @Att String k, MarkupOut out) {
      out.text(ref.document().byId("i" + k).map(XmlNode::path).orElse("?"))
          .text(ref.count("^^//p[@k==$1]", k));
    }
  }

  /** The first ones can be read by records. */
  static List<Renderer> all() {
    Renderer editing = CombinedStyles_EditingRenderer.create();
    Renderer preparing = CombinedStyles_PreparingRenderer.create();
    return List.of(
        CombinedStyles_BaseRenderer.create(),
        editing,
        SetupList.empty()
            .append("moves", CombinedStyles_MovesRenderer.create())
            .append("editing", editing)
            .renderer(),
        SetupList.empty().append("editing", editing).append("preparing", preparing).renderer(),
        preparing);
  }
}
