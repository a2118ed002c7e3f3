package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Include;
import dev.xmlsetup.Setup;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.tree.WrittenSource;
import dev.xmlsetup.internal.tree.XmlName;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.spi.Finalizers;
import dev.xmlsetup.spi.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** The one implementation of {@link Editor}. */
public final class NodeEditor implements Editor {
  private final View view;
  private final Document document;
  private final Tree tree;
  private final Selection targets;

  /** Selects the same way from the document node of an included file. */
  private final Function<Node, Selection> selectAgain;

  NodeEditor(View view, Selection targets, Function<Node, Selection> selectAgain) {
    this.view = view;
    this.document = view.document();
    this.tree = view.tree();
    this.targets = targets;
    this.selectAgain = selectAgain;
  }

  public static NodeEditor of(List<XmlNode> nodes) {
    if (nodes.isEmpty()) {
      throw new IllegalArgumentException("there are no nodes to edit");
    }
    View view = ((Node) nodes.get(0)).view();
    return of(view, Finalizers.selection(view, nodes));
  }

  private static NodeEditor of(View view, Selection targets) {
    return new NodeEditor(view, targets, root -> Selection.empty(root.view()));
  }

  @Override
  public Editor setAtt(String name, String value) {
    requireNonNull(value);
    return eachElement(node -> document.editor(node).setAtt(node, resolve(node, name, ""), value));
  }

  @Override
  public Editor removeAtt(String name) {
    return eachElement(
        node -> {
          if (view.attribute(node, name) != null) {
            document.editor(node).setAtt(node, resolve(node, name, ""), null);
          }
        });
  }

  @Override
  public Editor setText(String text) {
    // Text that no document may hold is refused before the old content is gone.
    new Bytes(text.length()).append(text);
    return each(
        node -> {
          if (tree.isText(node)) {
            int replacement = text.isEmpty() ? NONE : tree.size();
            replaceText(node, text);
            document.noteReplaced(node, replacement);
            return;
          }
          while (tree.firstChild(node) != NONE) {
            delete(tree.firstChild(node));
          }
          insert(node, Place.LAST, builder -> builder.text(text));
        });
  }

  @Override
  public Editor strip(Whitespace whitespace) {
    return each(
        node -> WhitespaceStripper.strip(tree, node, whitespace).forEach(this::replaceText));
  }

  @Override
  public Editor insert(Place place, XmlNode content) {
    Node source = (Node) content;
    int root = source.id() == DOCUMENT ? source.view().firstChild(DOCUMENT) : source.id();
    if (root == NONE) {
      throw new IllegalArgumentException("the document to insert has no root element any more");
    }
    // A copy is taken first, as inserting may change the very subtree that is copied.
    TreeBuilder copy = new TreeBuilder().begin(source.view().tree().origin(root));
    copy.copy(source.view().tree(), root);
    Tree snapshot = copy.finish();
    return each(node -> insert(node, place, builder -> builder.copy(snapshot, DOCUMENT)));
  }

  @Override
  public Editor insertXml(Place place, String xml) {
    return each(
        node -> {
          Map<String, String> namespaces =
              tree.namespacesAt(NodeMoves.parentFor(tree, node, place));
          view.vocabulary().dialect().namespaces().forEach(namespaces::put);
          String name = "<XML inserted at " + tree.location(node) + ">";
          Tree parsed = document.loading().loadContent("", namespaces, xml, name, null);
          insert(node, place, builder -> copyContent(parsed, builder));
        });
  }

  @Override
  public Editor insertText(Place place, String text) {
    return each(node -> insert(node, place, builder -> builder.text(text)));
  }

  @Override
  public void replace(XmlNode content) {
    insert(Place.BEFORE, content).delete();
  }

  @Override
  public void delete() {
    each(this::delete);
  }

  @Override
  public Editor wrap(String name) {
    Selection wrappers = Selection.empty(view);
    each(node -> wrappers.add(wrap(node, name)));
    return of(view, wrappers);
  }

  @Override
  public Editor wrapTogether(String name) {
    Selection wrapper = Selection.empty(view);
    each(
        node -> {
          if (wrapper.size() == 0) {
            wrapper.add(wrap(node, name));
          } else {
            NodeMoves.move(view, node, Place.LAST, wrapper.get(0));
          }
        });
    return of(view, wrapper);
  }

  @Override
  public void unwrap() {
    eachElement(
        node -> {
          while (tree.firstChild(node) != NONE) {
            NodeMoves.move(view, tree.firstChild(node), Place.BEFORE, node);
          }
          delete(node);
        });
  }

  @Override
  public Editor move(Place place, XmlNode target) {
    int anchor = view.idOf(target);
    for (int i = 0; i < targets.size(); i++) {
      NodeMoves.requirePossible(view, targets.get(i), place, anchor);
    }
    // Each node goes behind the one before it, so that they keep their order.
    for (int i = 0; i < targets.size(); i++) {
      NodeMoves.move(
          view, targets.get(i), i == 0 ? place : Place.AFTER, i == 0 ? anchor : targets.get(i - 1));
    }
    return this;
  }

  @Override
  public Editor rename(String name) {
    return eachElement(
        node -> {
          XmlName old = tree.name(node);
          XmlName given = resolve(node, name, old.uri());
          document
              .editor(node)
              .rename(
                  node,
                  given.prefix().isEmpty() ? XmlName.of(old.prefix(), name, old.uri()) : given);
        });
  }

  @Override
  public Editor remapNamespace(String fromUri, String toUri) {
    return each(
        root -> {
          for (int node = root; node != NONE; node = tree.nextBelow(node, root)) {
            changeNamespace(node, fromUri, toUri);
          }
        });
  }

  @Override
  public Editor defaultNamespace(String uri) {
    return eachElement(node -> changeNamespace(node, "", uri));
  }

  @Override
  public void include(String attribute, Include... options) {
    include(new FileInclusion(attribute, Set.copyOf(Arrays.asList(options)), selectAgain));
  }

  void include(FileInclusion inclusion) {
    eachElement(node -> inclusion.replace(view, node));
  }

  @Override
  public Editor bind(String setup) {
    return each(
        node ->
            document.bind(
                node, new HandBinding.Named(setup.replace("*", tree.name(node).local()))));
  }

  @Override
  public Editor bind(Setup setup) {
    HandBinding lambda = new HandBinding.Lambda(requireNonNull(setup), view.vocabulary());
    return each(node -> document.bind(node, lambda));
  }

  /** In a lossless document, the tags of inserted XML keep their spaces and quotes. */
  private void copyContent(Tree parsed, TreeBuilder builder) {
    int first = parsed.firstChild(DOCUMENT) + 1;
    int shift = builder.size() - first;
    builder.copyChildren(parsed, first - 1);
    WrittenSource source = tree.written();
    for (int node = first; source != null && node < parsed.size(); node++) {
      if (parsed.isElement(node)) {
        builder.spell(node + shift, parsed.spelling(node).tagsWith(source.lineEnd()));
      }
    }
  }

  private void changeNamespace(int node, String fromUri, String toUri) {
    XmlName old = tree.name(node);
    if (tree.isElement(node) && old.uri().equals(fromUri)) {
      document
          .editor(node)
          .rename(node, XmlName.of(toUri.isEmpty() ? "" : old.prefix(), old.local(), toUri));
    }
  }

  private int wrap(int node, String name) {
    NodeMoves.requirePossible(view, node, Place.BEFORE, node);
    XmlName around = tree.name(tree.isElement(tree.parent(node)) ? tree.parent(node) : node);
    XmlName given = resolve(node, name, around.uri());
    int wrapper = tree.size();
    insert(
        node,
        Place.BEFORE,
        builder ->
            builder.emptyElement(
                builder.nameId(
                    given.prefix().isEmpty() ? around.prefix() : given.prefix(),
                    given.local(),
                    given.uri()),
                tree.location(node)));
    NodeMoves.move(view, node, Place.LAST, wrapper);
    return wrapper;
  }

  private void replaceText(int node, String text) {
    insert(node, Place.BEFORE, builder -> builder.text(text));
    delete(node);
  }

  private void delete(int node) {
    if (node == DOCUMENT) {
      throw new IllegalArgumentException("the document node cannot be deleted");
    }
    document.editor(tree.parent(node)).delete(node);
  }

  private void insert(int node, Place place, Consumer<TreeBuilder> content) {
    int parent = NodeMoves.parentFor(tree, node, place);
    requireHolder(view, node, place, parent);
    int before = NodeMoves.childAfter(tree, node, place);
    document.editor(parent).insert(parent, before, content);
  }

  static void requireHolder(View view, int node, Place place, int parent) {
    if (parent != DOCUMENT && !view.tree().isElement(parent)) {
      throw new IllegalArgumentException(
          "nothing can be inserted "
              + place
              + " at "
              + view.node(node)
              + ", as no element would hold it");
    }
  }

  private XmlName resolve(int node, String name, String uriWithoutPrefix) {
    int colon = name.indexOf(':');
    String prefix = name.substring(0, Math.max(0, colon));
    if (!XmlNames.isQualified(name) || name.equals("xmlns") || prefix.equals("xmlns")) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is not a name for an element or attribute");
    }
    String bound = colon < 0 ? uriWithoutPrefix : view.vocabulary().dialect().uri(prefix);
    String uri = bound != null ? bound : tree.namespacesAt(node).get(prefix);
    if (uri == null || (colon >= 0 && uri.isEmpty())) {
      throw new IllegalArgumentException(
          "nothing binds the prefix of " + name + ". Add a @Namespace for it.");
    }
    return XmlName.of(prefix, name.substring(colon + 1), uri);
  }

  private Editor eachElement(IntConsumer action) {
    return each(
        node -> {
          if (!tree.isElement(node)) {
            throw new IllegalArgumentException(
                "this edit needs an element, and "
                    + view.node(node)
                    + " is a "
                    + view.node(node).kind());
          }
          action.accept(node);
        });
  }

  private Editor each(IntConsumer action) {
    document.requireCurrent();
    for (int i = 0; i < targets.size(); i++) {
      action.accept(targets.get(i));
    }
    return this;
  }
}
