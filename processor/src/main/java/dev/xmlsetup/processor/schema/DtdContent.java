package dev.xmlsetup.processor.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Parses a content model as the JDK's parser reports it, such as {@code (title,(p|note)*)}. */
final class DtdContent {
  private final String model;
  private final Map<String, Declaration> elements;
  private int at;

  private DtdContent(String model, Map<String, Declaration> elements) {
    this.model = model;
    this.elements = elements;
  }

  static ContentModel parse(String model, Map<String, Declaration> elements) {
    return switch (model) {
      case "EMPTY" -> ContentModel.EMPTY;
      case "ANY" ->
          ContentModel.choice(elements.values().stream().map(ContentModel::of).toList())
              .repeated(0, Occurs.MANY);
      default -> new DtdContent(model.replaceAll("\\s", ""), elements).particle();
    };
  }

  private ContentModel particle() {
    ContentModel once = takes('(') ? group() : name();
    return takes('?')
        ? once.repeated(0, 1)
        : takes('*')
            ? once.repeated(0, Occurs.MANY)
            : takes('+') ? once.repeated(1, Occurs.MANY) : once;
  }

  private ContentModel group() {
    List<ContentModel> parts = new ArrayList<>(List.of(particle()));
    boolean isChoice = model.charAt(at) == '|';
    while (takes('|') || takes(',')) {
      parts.add(particle());
    }
    takes(')');
    return isChoice ? ContentModel.choice(parts) : ContentModel.sequence(parts);
  }

  private ContentModel name() {
    int start = at;
    while ("|,)?*+".indexOf(model.charAt(at)) < 0) {
      at++;
    }
    Declaration child = elements.get(model.substring(start, at));
    return child == null ? ContentModel.EMPTY : ContentModel.of(child);
  }

  private boolean takes(char sign) {
    boolean isThere = at < model.length() && model.charAt(at) == sign;
    at += isThere ? 1 : 0;
    return isThere;
  }
}
