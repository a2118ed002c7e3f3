package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Input;
import dev.xmlsetup.Key;
import dev.xmlsetup.Location;
import dev.xmlsetup.Warning;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XPathValue;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.files.FileSet;
import dev.xmlsetup.internal.load.Address;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.output.Encoding;
import dev.xmlsetup.internal.output.PlainSink;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.output.UnencodableException;
import dev.xmlsetup.internal.output.XmlText;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.Values;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link XmlNode}: a view and a number. */
public final class Node implements XmlNode {
  /** The key of the parameter that holds a node's page. */
  private static final Object PAGE = new Object();

  private final View view;
  private final int id;

  Node(View view, int id) {
    this.view = view;
    this.id = id;
  }

  public int id() {
    return id;
  }

  /** Fails if the node's render has ended. */
  public View view() {
    view.document().requireCurrent();
    return view;
  }

  private Selection select(String lpath, Object... values) {
    return view().lpath(lpath, values, true).select(view.evaluation(values, id), id);
  }

  private int firstMatch(String lpath, Object[] values) {
    return view().lpath(lpath, values, true).first(view.evaluation(values, id), id);
  }

  @Override
  public List<XmlNode> all(String lpath, Object... values) {
    return NodeList.of(view, select(lpath, values));
  }

  @Override
  public Optional<XmlNode> first(String lpath, Object... values) {
    return Values.optional(firstMatch(lpath, values), view::node);
  }

  @Override
  public int count(String lpath, Object... values) {
    return view().lpath(lpath, values, true).count(view.evaluation(values, id), id);
  }

  @Override
  public boolean has(String lpath, Object... values) {
    return firstMatch(lpath, values) != NONE;
  }

  @Override
  public boolean hasContent(String lpath, Object... values) {
    int first = firstMatch(lpath, values);
    // The first match mostly settles it, which spares finding the others.
    return first != NONE
        && (!view.isEmpty(first) || !all(lpath, values).stream().allMatch(XmlNode::isEmpty));
  }

  @Override
  public XPathValue xpath(String expression, Object... values) {
    return view().xpath(expression, id, values);
  }

  @Override
  public boolean isEmpty() {
    return view().isEmpty(id);
  }

  @Override
  public String text() {
    return requireNonNull(view().read(id));
  }

  @Override
  public String text(Whitespace whitespace) {
    Sink sink = new PlainSink(new Bytes(64));
    sink.withWhitespace(whitespace, () -> sink.text(text()));
    return sink.finish().toString();
  }

  @Override
  public String text(String lpath, Object... values) {
    return view().lpath(lpath, values, false).value(view.evaluation(values, id), id);
  }

  @Override
  public String att(String name) {
    return att(name, "");
  }

  @Override
  public String att(String name, String fallback) {
    return Values.or(view().attribute(id, name), fallback);
  }

  @Override
  public boolean hasAtt(String name) {
    return view().attribute(id, name) != null;
  }

  @Override
  public String refAtt(String name) {
    return Functions.idString(view().attribute(id, name));
  }

  @Override
  public List<XmlNode> refs(String attribute) {
    Tree tree = view().tree();
    Selection targets = Selection.empty(view);
    for (String word : XmlNames.words(att(attribute))) {
      int target = tree.indexes().byId(tree, word.startsWith("#") ? word.substring(1) : word);
      if (target != NONE) {
        targets.add(target);
      }
    }
    return NodeList.of(view, targets);
  }

  @Override
  public String chainAtt(String name) {
    return chainAtt(name, "");
  }

  @Override
  public String chainAtt(String name, String fallback) {
    return Values.or(view().attribute(id, name, true), fallback);
  }

  @Override
  public Map<String, String> atts() {
    Tree tree = view().tree();
    Map<String, String> atts = new LinkedHashMap<>();
    for (int i = tree.attFrom(id) + (tree.isElement(id) ? 0 : 1); i < tree.attTo(id); i++) {
      if (!tree.attName(i).isDeclaration()) {
        atts.put(tree.attName(i).qualified(), tree.attValue(i));
      }
    }
    return Collections.unmodifiableMap(atts);
  }

  @Override
  public Kind kind() {
    return view().kind(id);
  }

  @Override
  public String name() {
    return view().qualifiedName(id);
  }

  @Override
  public String tag() {
    return view().tag(id);
  }

  @Override
  public String prefix() {
    return view().prefix(id);
  }

  @Override
  public String namespaceUri() {
    return view().uri(id);
  }

  @Override
  public Optional<XmlNode> parent() {
    return Values.optional(view().parent(id), view()::node);
  }

  @Override
  public List<XmlNode> children() {
    Selection list = Selection.empty(view());
    for (int node = view.firstChild(id); node != NONE; node = view.next(node)) {
      list.add(node);
    }
    return NodeList.of(view, list);
  }

  @Override
  public List<XmlNode> contents() {
    Tree tree = view().tree();
    Selection list = Selection.empty(view);
    for (int node = tree.firstChild(id); node != NONE; node = tree.childAfter(node, id)) {
      tree.keepText(node);
      list.add(node);
    }
    return NodeList.of(view, list);
  }

  @Override
  public int index() {
    return view().index(id);
  }

  @Override
  public int positionAmongElements() {
    return view().element(id);
  }

  @Override
  public int positionByName() {
    return view().ofType(id);
  }

  @Override
  public int depth() {
    int depth = 0;
    for (int node = id; node != NONE; node = view().parent(node)) {
      depth++;
    }
    return depth;
  }

  @Override
  public String path() {
    Deque<String> steps = new ArrayDeque<>();
    for (int node = id; node > DOCUMENT; node = view().parent(node)) {
      int parent = view().parent(node);
      if (view().tree().isElement(node)) {
        int place =
            view().tree().isOpen(parent)
                ? view().document().placeAsRead(node)
                : view().element(node);
        steps.push(view().qualifiedName(node) + (parent > DOCUMENT ? "[" + place + "]" : ""));
      }
    }
    return steps.isEmpty() ? "/" : String.join("/", steps);
  }

  @Override
  public Location location() {
    return view().tree().location(id);
  }

  @Override
  public XmlDocument document() {
    return new DocumentHandle(view());
  }

  @Override
  public URI resolve(String reference) {
    return Address.baseOf(view().tree(), id).resolve(reference).toUri();
  }

  @Override
  public XmlDocument load(String reference) {
    return second(view().document().loading().follow(view.tree(), id, reference, false), true);
  }

  @Override
  public Optional<Path> file(String reference) {
    return view().document().loading().find(view().tree(), id, reference);
  }

  @Override
  public XmlDocument load(Input input) {
    return second(view().document().loading().another(input), false);
  }

  private XmlDocument second(Loading input, boolean once) {
    return new DocumentHandle(new View(view.host().load(input, once), view.vocabulary()));
  }

  @Override
  public String toXml() {
    requireOneRoot("no XML is written");
    return xml(false);
  }

  private void requireOneRoot(String outcome) {
    if (id == DOCUMENT && !XmlText.hasOneRoot(view().tree())) {
      throw new XmlSetupException(
          outcome
              + ": edits have left "
              + view.document().name()
              + " without exactly one root element, or with text beside it. contentToXml() gives what it holds.",
          null);
    }
  }

  @Override
  public String contentToXml() {
    return xml(true);
  }

  private String xml(boolean contentOnly) {
    view().host().textRead(id);
    return XmlText.of(view().tree(), id, contentOnly);
  }

  @Override
  public void save(Path file) {
    save(file, UTF_8);
  }

  @Override
  public void save(Path file, Charset charset) {
    Encoding encoding = Encoding.chosen(charset);
    if (id != DOCUMENT && !view().tree().isElement(id)) {
      throw new XmlSetupException(file + " is not written: a " + kind() + " is no document", null);
    }
    requireOneRoot(file + " is not written");
    view().host().textRead(id);
    AtomicFile.write(file, out -> out.write(encoded(file, encoding)));
  }

  private byte[] encoded(Path file, Encoding encoding) {
    try {
      return XmlText.encoded(view().tree(), id, encoding);
    } catch (UnencodableException e) {
      throw new XmlSetupException(file + " is not written: " + e.getMessage(), e);
    }
  }

  @Override
  public String param(String name) {
    return Objects.toString(view().document().param(id, name), "");
  }

  @Override
  @SuppressWarnings("unchecked") // setParam takes only a T for a Key<T>
  public <T> Optional<T> param(Key<T> key) {
    return Optional.ofNullable((T) view().document().param(id, key));
  }

  @Override
  public <T> T param(Key<T> key, Supplier<? extends T> initial) {
    if (param(key).isEmpty()) {
      setParam(key, initial.get());
    }
    return param(key).orElseThrow();
  }

  @Override
  public void setParam(String name, String value) {
    view().document().setParam(id, name, value);
  }

  @Override
  public <T> void setParam(Key<T> key, T value) {
    view().document().setParam(id, key, value);
  }

  @Override
  public void setPage(String path) {
    view().document().setParam(id, PAGE, FileSet.normalized(path));
  }

  @Override
  public String page() {
    Node top = pageTop();
    return top == null ? "" : String.valueOf(view.document().param(top.id, PAGE));
  }

  /** The nearest node, from this one up, that has been given a page; or null. */
  public @Nullable Node pageTop() {
    int node = id;
    while (node != NONE && view().document().param(node, PAGE) == null) {
      node = view.parent(node);
    }
    return node == NONE ? null : view.node(node);
  }

  @Override
  public void warn(String message) {
    view().host().warn(new Warning(location(), message));
  }

  @Override
  public Editor edit() {
    return new NodeEditor(view(), Selection.of(view(), id), root -> root.select("*:" + tag()));
  }

  @Override
  public Editor edit(String lpath, Object... values) {
    return new NodeEditor(view(), select(lpath, values), root -> root.select(lpath, values));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node
        && id == node.id
        && view.document().identityOf(id).equals(node.view.document().identityOf(id));
  }

  @Override
  public int hashCode() {
    return 31 * view.document().identityOf(id).hashCode() + id;
  }

  @Override
  public String toString() {
    return view.document().isExpired()
        ? "a node of " + view.document().name() + ", whose render has ended"
        : XPathToNode.of(this) + " at " + location();
  }
}
