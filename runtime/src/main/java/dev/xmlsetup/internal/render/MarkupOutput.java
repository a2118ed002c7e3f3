package dev.xmlsetup.internal.render;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.output.CopiedTag;
import dev.xmlsetup.internal.output.Copier;
import dev.xmlsetup.internal.output.MarkupSink;
import dev.xmlsetup.internal.output.XmlSink;
import dev.xmlsetup.internal.tree.WrittenSource;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link MarkupOut}. */
public final class MarkupOutput extends BaseOutput<MarkupOut> implements MarkupOut {
  /** The tag that {@link #startCopy} has last started, until another is known to follow it. */
  private @Nullable CopiedTag copied;

  MarkupOutput(RenderSession session) {
    super(session);
  }

  private MarkupSink markup() {
    return (MarkupSink) sink();
  }

  @Override
  public MarkupOut start(String name) {
    markup().start(name);
    return inDefaultNamespace();
  }

  @Override
  public MarkupOut startParagraph() {
    markup().startParagraph();
    return inDefaultNamespace();
  }

  @Override
  public MarkupOut startCopy(XmlNode element) {
    copied = new CopiedTag(matcherOf(element).tree(), ((Node) element).id(), markup());
    return this;
  }

  @Override
  public MarkupOut att(String name, String value) {
    return att(name, value, false);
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
    return att(name, value, true);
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

  @Override
  public MarkupOut removeAtt(String name) {
    if (copied == null || !copied.isLastOf(markup()) || !copied.takesChanges()) {
      throw new IllegalStateException(
          "removeAtt(\"" + name + "\") comes too late. Call it right after startCopy().");
    }
    copied.change(name, null, false);
    return this;
  }

  @Override
  public MarkupOut doctype(Doctype doctype) {
    WrittenSource source = mainTree().written();
    if (source != null && markup() instanceof XmlSink xml) {
      xml.replaceDoctypeOf(source, doctype);
    }
    markup().doctype(doctype);
    return this;
  }

  @Override
  public MarkupOut xmlDeclaration() {
    WrittenSource source = mainTree().written();
    markup().xmlDeclaration(source != null && source.isVersion11());
    return this;
  }

  @Override
  public MarkupOut declarePrefixes(String... prefixes) {
    Map<String, String> bound = session().boundPrefixes();
    String defaultUri = mode().defaultNamespace();
    if (defaultUri != null) {
      bound.put("", defaultUri);
    }
    for (String prefix : prefixes) {
      if (!bound.containsKey(prefix)) {
        throw new IllegalArgumentException(
            "the setups do not bind the prefix \"" + prefix + "\" to one URI. Add a @Namespace.");
      }
    }
    if (prefixes.length > 0) {
      bound.keySet().retainAll(List.of(prefixes));
    }
    markup().declarePrefixes(bound);
    return this;
  }

  @Override
  public MarkupOut cdata(String text) {
    markup().cdata(text);
    return this;
  }

  @Override
  public MarkupOut instruction(String target, String data) {
    markup().instruction(target, data);
    return this;
  }

  private MarkupOut inDefaultNamespace() {
    String uri = mode().defaultNamespace();
    if (uri != null) {
      markup().useDefaultNamespace(uri);
    }
    return this;
  }

  private MarkupOut att(String name, String value, boolean trusted) {
    MarkupSink sink = markup();
    if (copied != null && !copied.isLastOf(sink)) {
      copied = null;
    }
    if (copied == null || !copied.change(name, requireNonNull(value), trusted)) {
      sink.att(name, value, trusted);
    }
    if (!trusted && sink.hasDisarmed(value)) {
      mode()
          .dispatcher()
          .warn(
              "a URL in "
                  + name
                  + " could run code, and has been replaced. If it is your own, write it with trustedAtt().");
    }
    return this;
  }
}
