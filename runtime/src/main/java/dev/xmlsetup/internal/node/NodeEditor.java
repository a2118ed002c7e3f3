package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Include;
import dev.xmlsetup.Setup;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.load.XmlContent;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.spi.Finalizers;
import dev.xmlsetup.spi.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Editor}. */
public final class NodeEditor implements Editor {
  private final View view;
  private final Document document;
  private final Tree tree;
  private final Selection targets;

  /** Selects the same way from the document node of an included file. */
  private final Function<Node, Selection> selectAgain;

  private final boolean keepsLayout;

  NodeEditor(View view, Selection targets, Function<Node, Selection> selectAgain) {
    this(view, targets, selectAgain, false);
  }

  private NodeEditor(
      View view, Selection targets, Function<Node, Selection> selectAgain, boolean keepsLayout) {
    this.view = view;
    this.document = view.document();
    this.tree = view.tree();
    this.targets = targets;
    this.selectAgain = selectAgain;
    this.keepsLayout = keepsLayout;
  }

  public static NodeEditor of(List<XmlNode> nodes) {
    if (nodes.isEmpty()) {
      throw new IllegalArgumentException("there are no nodes to edit");
    }
    View view = ((Node) nodes.get(0)).view();
    return of(view, Finalizers.selection(view, nodes), false);
  }

  private static NodeEditor of(View view, Selection targets, boolean keepsLayout) {
    return new NodeEditor(view, targets, root -> Selection.empty(root.view()), keepsLayout);
  }

  @Override
  public Editor keepingLayout() {
    return new NodeEditor(view, targets, selectAgain, true);
  }

  @Override
  public Editor setAtt(String name, String value) {
    requireNonNull(value);
    String prefix = prefixDeclaredBy(name);
    return eachElement(
        node -> {
          if (prefix != null) {
            names().declare(node, prefix, value);
          } else {
            names().setAtt(node, resolve(node, name, ""), value);
          }
        });
  }

  @Override
  public Editor removeAtt(String name) {
    String prefix = prefixDeclaredBy(name);
    return eachElement(
        node -> {
          if (prefix != null) {
            names().setAtt(node, XmlName.declaring(prefix), null);
          } else if (view.attribute(node, name) != null) {
            names().setAtt(node, resolve(node, name, ""), null);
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
            document.noteReplaced(node, texts().replace(node, text));
          } else {
            texts().setContent(node, text);
          }
        });
  }

  @Override
  public Editor strip(Whitespace whitespace) {
    TextEdits texts = texts();
    return each(node -> WhitespaceStripper.strip(tree, node, whitespace).forEach(texts::replace));
  }

  @Override
  public Editor insert(Place place, XmlNode content) {
    Insertion copy = copyOf(content);
    return each(node -> moves().insert(node, place, copy));
  }

  @Override
  public Editor insertXml(Place place, String xml) {
    return each(
        node -> {
          Map<String, String> namespaces =
              Attributes.namespacesAt(tree, NodeMoves.parentFor(tree, node, place));
          view.vocabulary().dialect().namespaces().forEach(namespaces::put);
          String name = "<XML inserted at " + tree.location(node) + ">";
          new XmlContent("", namespaces, xml)
              .lend(
                  document.loading(),
                  name,
                  parsed -> {
                    int root = parsed.firstChild(DOCUMENT);
                    moves()
                        .insert(
                            node,
                            place,
                            Insertion.contentOf(parsed, root, Insertion.Source.XML_TEXT, document));
                    return this;
                  });
        });
  }

  @Override
  public Editor insertText(Place place, String text) {
    return each(node -> texts().insert(node, place, text));
  }

  @Override
  public void replace(XmlNode content) {
    Insertion copy = copyOf(content);
    each(node -> moves().replace(node, copy));
  }

  @Override
  public void delete() {
    moves().delete(nodes());
  }

  @Override
  public Editor wrap(String name) {
    Selection wrappers = Selection.empty(view);
    each(node -> wrappers.add(wrap(List.of(node), name)));
    return of(view, wrappers, keepsLayout);
  }

  @Override
  public Editor wrapTogether(String name) {
    Selection wrapper = Selection.empty(view);
    List<Integer> nodes = nodes();
    if (!nodes.isEmpty()) {
      wrapper.add(wrap(nodes, name));
    }
    return of(view, wrapper, keepsLayout);
  }

  @Override
  public void unwrap() {
    eachElement(node -> moves().unwrap(node));
  }

  @Override
  public Editor move(Place place, XmlNode target) {
    moves().move(nodes(), place, view.idOf(target));
    return this;
  }

  @Override
  public Editor rename(String name) {
    return eachElement(
        node -> {
          XmlName old = tree.name(node);
          XmlName given = resolve(node, name, old.uri());
          names()
              .rename(
                  node,
                  given.prefix().isEmpty() ? XmlName.of(old.prefix(), name, old.uri()) : given);
        });
  }

  @Override
  public Editor remapNamespace(String fromUri, String toUri) {
    return each(
        root -> {
          List<Integer> subtree = new ArrayList<>();
          for (int node = root; node != NONE; node = tree.nextBelow(node, root)) {
            subtree.add(node);
          }
          names().changeNamespace(subtree, fromUri, toUri);
        });
  }

  @Override
  public Editor defaultNamespace(String uri) {
    return eachElement(node -> names().changeNamespace(List.of(node), "", uri));
  }

  @Override
  public void include(String attribute, Include... options) {
    include(new FileInclusion(attribute, Set.copyOf(Arrays.asList(options)), selectAgain));
  }

  void include(FileInclusion inclusion) {
    eachElement(node -> inclusion.replace(view, node, moves()));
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

  private NodeMoves moves() {
    document.requireCurrent();
    return keepsLayout ? new Layout(view) : new NodeMoves(view);
  }

  private TextEdits texts() {
    return new TextEdits(new NodeMoves(view), keepsLayout);
  }

  private NameEdits names() {
    return new NameEdits(view, keepsLayout);
  }

  private List<Integer> nodes() {
    List<Integer> nodes = new ArrayList<>(targets.size());
    each(nodes::add);
    return nodes;
  }

  private Insertion copyOf(XmlNode content) {
    Node source = (Node) content;
    int root = source.id() == DOCUMENT ? source.view().firstChild(DOCUMENT) : source.id();
    if (root == NONE) {
      throw new IllegalArgumentException("the document to insert has no root element any more");
    }
    Document from = source.view().document();
    Insertion copy = Insertion.copyOf(from, root, document);
    return keepsLayout ? copy.indentedAs(from, root) : copy;
  }

  private int wrap(List<Integer> nodes, String name) {
    return moves().wrap(nodes, before -> newElement(name, nodes.get(0), before));
  }

  /** The name means what it does at {@code node}, which is {@code before} or a sibling of it. */
  private int newElement(String name, int node, int before) {
    int parent = tree.parent(node);
    XmlName around = tree.name(tree.isElement(parent) ? parent : node);
    XmlName given = resolve(node, name, around.uri());
    String prefix = given.prefix().isEmpty() ? around.prefix() : given.prefix();
    return document
        .editor(parent)
        .insert(
            parent,
            before,
            builder ->
                builder.emptyElement(
                    builder.nameId(prefix, given.local(), given.uri()), tree.location(node)));
  }

  /** Null if the name is not that of a declaration. */
  private static @Nullable String prefixDeclaredBy(String name) {
    return name.equals("xmlns")
        ? ""
        : name.startsWith("xmlns:") && XmlNames.isQualified(name)
            ? name.substring("xmlns:".length())
            : null;
  }

  private XmlName resolve(int node, String name, String uriWithoutPrefix) {
    int colon = name.indexOf(':');
    String prefix = name.substring(0, Math.max(0, colon));
    if (!XmlNames.isQualified(name) || name.equals("xmlns") || prefix.equals("xmlns")) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is not a name for an element or attribute");
    }
    String bound = colon < 0 ? uriWithoutPrefix : view.vocabulary().dialect().uri(prefix);
    String uri = bound != null ? bound : Attributes.namespacesAt(tree, node).get(prefix);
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
