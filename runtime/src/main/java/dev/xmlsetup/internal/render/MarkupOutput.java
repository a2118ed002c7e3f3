package dev.xmlsetup.internal.render;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.output.Copier;
import dev.xmlsetup.internal.output.MarkupSink;

/** The one implementation of {@link MarkupOut}. */
public final class MarkupOutput extends BaseOutput<MarkupOut> implements MarkupOut {
  MarkupOutput(RenderSession session) {
    super(session);
  }

  @Override
  MarkupOut self() {
    return this;
  }

  private MarkupSink markup() {
    return (MarkupSink) sink();
  }

  @Override
  public MarkupOut start(String name) {
    markup().start(name);
    return this;
  }

  @Override
  public MarkupOut startParagraph() {
    markup().startParagraph();
    return this;
  }

  @Override
  public MarkupOut startCopy(XmlNode element) {
    new Copier(matcherOf(element).tree(), markup()).start(((Node) element).id());
    return this;
  }

  @Override
  public MarkupOut att(String name, String value) {
    markup().att(name, value, false);
    return this;
  }

  @Override
  public MarkupOut att(String name, long value) {
    return att(name, Long.toString(value));
  }

  @Override
  public MarkupOut att(String name, char value) {
    return att(name, String.valueOf(value));
  }

  @Override
  public MarkupOut attIfNotEmpty(String name, String value) {
    return value.isEmpty() ? this : att(name, value);
  }

  @Override
  public MarkupOut trustedAtt(String name, String value) {
    markup().att(name, value, true);
    return this;
  }

  @Override
  public MarkupOut end() {
    markup().end();
    return this;
  }

  @Override
  public MarkupOut element(String name, String text) {
    return start(name).text(text).end();
  }

  @Override
  public MarkupOut element(String name, XmlNode content) {
    return start(name).flush(content).end();
  }

  @Override
  public MarkupOut comment(String text) {
    markup().comment(text);
    return this;
  }

  @Override
  public MarkupOut copy(XmlNode node) {
    new Copier(treeToWrite(node), markup()).copy(((Node) node).id());
    return this;
  }

  @Override
  public MarkupOut trustedCopy(XmlNode node) {
    new Copier(treeToWrite(node), markup(), true).copy(((Node) node).id());
    return this;
  }
}
