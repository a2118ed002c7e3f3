package dev.xmlsetup.internal.node;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A plain object tree, as simple as can be, to compare the real one with. Text has no name. */
final class ModelNode {
  String name;
  final String text;
  final Map<String, String> attributes = new LinkedHashMap<>();
  final List<ModelNode> children = new ArrayList<>();
  ModelNode parent;

  ModelNode(String name, String text) {
    this.name = name;
    this.text = text;
  }

  boolean isElement() {
    return !name.isEmpty();
  }

  void add(int index, ModelNode child) {
    children.add(index, child);
    child.parent = this;
  }

  void delete() {
    if (parent != null) {
      parent.children.remove(this);
      parent = null;
    }
  }

  ModelNode copy() {
    ModelNode copy = new ModelNode(name, text);
    copy.attributes.putAll(attributes);
    for (ModelNode child : children) {
      // In a copy, neighbouring texts are one node.
      int last = copy.children.size() - 1;
      boolean joins = !child.isElement() && last >= 0 && !copy.children.get(last).isElement();
      ModelNode added =
          joins ? new ModelNode("", copy.children.remove(last).text + child.text) : child.copy();
      copy.add(copy.children.size(), added);
    }
    return copy;
  }

  Stream<ModelNode> elements() {
    return children.stream().filter(ModelNode::isElement);
  }

  Stream<ModelNode> descendants() {
    return elements().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
  }

  /** The place, from 1, among the siblings that pass a test. */
  int place(Predicate<ModelNode> among) {
    return parent == null ? 1 : parent.children.stream().filter(among).toList().indexOf(this) + 1;
  }

  String allText() {
    return text + children.stream().map(ModelNode::allText).collect(joining());
  }

  String toXml() {
    if (!isElement()) {
      return text;
    }
    StringBuilder xml = new StringBuilder("<" + name);
    attributes.forEach((key, value) -> xml.append(" " + key + "=\"" + value + "\""));
    return children.isEmpty()
        ? xml + "/>"
        : xml
            + ">"
            + children.stream().map(ModelNode::toXml).collect(joining())
            + "</"
            + name
            + ">";
  }
}
