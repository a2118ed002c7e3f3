package dev.xmlsetup.internal.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Random edits and queries agree with a simple object tree. The trees are wide enough for indexes.
 */
class NodeEditorTest {
  private static final List<String> NAMES = List.of("a", "a", "b", "c");

  private Random random;
  private XmlNode document;
  private ModelNode root;

  /** Every element that there has been, deleted ones too, and its handle. */
  private final List<ModelNode> elements = new ArrayList<>();

  private final IdentityHashMap<ModelNode, XmlNode> handles = new IdentityHashMap<>();

  @Property(tries = 40, seed = "12")
  void editsAndQueriesAgreeWithAnObjectTree(@ForAll long seed) {
    random = new Random(seed);
    elements.clear();
    handles.clear();
    root = element(0);
    for (int i = random.nextInt(300); i >= 0; i--) {
      root.add(0, element(random.nextInt(30) == 0 ? 90 : 2));
    }
    document = Loader.standard().load(Input.text(root.toXml())).root();
    pair(root, document.children().get(0));
    for (int i = 0; i < 300; i++) {
      query(pick());
      edit(pick());
    }
    assertThat(document.toXml()).isEqualTo(root.toXml());
  }

  private ModelNode pick() {
    ModelNode node = elements.get(random.nextInt(elements.size()));
    return random.nextInt(3) == 0 && node.parent != null ? node.parent : node;
  }

  private ModelNode element(int children) {
    ModelNode element = new ModelNode(name(), "");
    element.attributes.put("k", value());
    if (random.nextBoolean()) {
      element.attributes.put("id", value());
    }
    for (int i = 0; i < children; i++) {
      element.add(i, i % 3 == 1 ? new ModelNode("", "t" + value()) : element(0));
    }
    return element;
  }

  private String name() {
    return NAMES.get(random.nextInt(NAMES.size()));
  }

  private String value() {
    return (random.nextInt(8) == 0 ? "0" : "") + random.nextInt(20);
  }

  private void pair(ModelNode model, XmlNode real) {
    elements.add(model);
    handles.put(model, real);
    Iterator<XmlNode> children = real.children().iterator();
    model.elements().forEach(child -> pair(child, children.next()));
  }

  private void edit(ModelNode model) {
    Editor editor = handles.get(model).edit();
    String attribute = random.nextBoolean() ? "id" : "k";
    boolean isBranch = !model.equals(root) && model.parent != null;
    switch (random.nextInt(11)) {
      case 9, 10 -> move(model, pick());
      case 0, 1 -> {
        model.attributes.put(attribute, value());
        editor.setAtt(attribute, model.attributes.get(attribute));
      }
      case 2 -> {
        model.attributes.remove(attribute);
        editor.removeAtt(attribute);
      }
      case 3 -> {
        model.name = name();
        editor.rename(model.name);
      }
      case 4 -> {
        if (isBranch) {
          model.delete();
          editor.delete();
        }
      }
      case 5 -> {
        if (!model.equals(root)) {
          List.copyOf(model.children).forEach(ModelNode::delete);
          model.add(0, new ModelNode("", "x".repeat(1 + random.nextInt(3000))));
          editor.setText(model.allText());
        }
      }
      default ->
          insert(
              model,
              isBranch
                  ? List.of(Place.values()).get(random.nextInt(4))
                  : random.nextBoolean() ? Place.FIRST : Place.LAST);
    }
  }

  private void move(ModelNode model, ModelNode target) {
    if (model.equals(root)
        || !isInTree(model)
        || !isInTree(target)
        || model.equals(target)
        || model.descendants().anyMatch(target::equals)) {
      return;
    }
    boolean first = random.nextBoolean();
    model.delete();
    target.add(first ? 0 : target.children.size(), model);
    handles.get(model).edit().move(first ? Place.FIRST : Place.LAST, handles.get(target));
  }

  private boolean isInTree(ModelNode model) {
    return model.equals(root) || (model.parent != null && isInTree(model.parent));
  }

  private void insert(ModelNode model, Place place) {
    boolean inside = place == Place.FIRST || place == Place.LAST;
    ModelNode parent = inside ? model : model.parent;
    int index =
        switch (place) {
          case FIRST -> 0;
          case LAST -> model.children.size();
          case BEFORE -> parent.children.indexOf(model);
          case AFTER -> parent.children.indexOf(model) + 1;
        };
    ModelNode source = pick();
    boolean copies = source.descendants().count() < 100 && random.nextBoolean();
    ModelNode added = copies ? source.copy() : element(2);
    if (copies) {
      handles.get(model).edit().insert(place, handles.get(source));
    } else {
      handles.get(model).edit().insertXml(place, added.toXml());
    }
    parent.add(index, added);
    pair(added, handles.get(parent).children().get(added.place(ModelNode::isElement) - 1));
  }

  private void query(ModelNode model) {
    XmlNode real = handles.get(model);
    assertThat(List.of(real.index(), real.positionAmongElements(), real.positionByName()))
        .containsExactly(
            model.place(any -> true),
            model.place(ModelNode::isElement),
            model.place(other -> other.name.equals(model.name)));
    assertThat(real.text()).isEqualTo(model.allText());
    assertThat(real.atts()).isEqualTo(model.attributes);

    String name = name();
    String value = value();
    int number = Integer.parseInt(value);
    Predicate<ModelNode> named = node -> node.name.equals(name);
    Predicate<ModelNode> keyed = node -> value.equals(node.attributes.get("k"));
    assertThat(document.document().byId(value))
        .isEqualTo(
            Stream.concat(Stream.of(root), root.descendants())
                .filter(node -> value.equals(node.attributes.get("id")))
                .findFirst()
                .map(handles::get));
    same(real.all("b|c"), model.descendants().filter(node -> !node.name.equals("a")));
    same(real.all(name + "[@k==$1]", value), model.descendants().filter(named.and(keyed)));
    same(
        real.all("**[@k==$1]", number),
        model
            .descendants()
            .filter(node -> Integer.parseInt(node.attributes.getOrDefault("k", "-1")) == number));
    same(real.all("/*[@k==$1]", value), model.elements().filter(keyed));
    same(
        real.all("/" + name + "[$1]", number + 1),
        model.elements().filter(named).skip(number).limit(1));
    same(real.all("**/" + name), model.descendants().flatMap(ModelNode::elements).filter(named));
    same(
        real.all(name + "//b"),
        model
            .descendants()
            .filter(named)
            .flatMap(ModelNode::descendants)
            .filter(node -> node.name.equals("b"))
            .distinct());
    assertThat(real.count("/" + name)).isEqualTo(model.elements().filter(named).count());

    List<ModelNode> siblings = model.parent == null ? List.of(model) : model.parent.children;
    List<ModelNode> earlier = new ArrayList<>(siblings.subList(0, siblings.indexOf(model)));
    Collections.reverse(earlier);
    same(real.all("reverse-sibling::" + name), earlier.stream().filter(named));
    same(
        real.all("following-sibling::*[@k==$1]", value),
        siblings.stream().skip(earlier.size() + 1).filter(keyed));
  }

  private void same(List<XmlNode> real, Stream<ModelNode> expected) {
    assertThat(real).isEqualTo(expected.map(handles::get).toList());
  }
}
