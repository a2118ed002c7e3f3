package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link XmlDocument}. */
public record DocumentHandle(View view) implements XmlDocument {
  @Override
  public XmlNode root() {
    return view.node(DOCUMENT);
  }

  @Override
  public String name() {
    return view.document().name();
  }

  @Override
  public Charset encoding() {
    view.document().requireCurrent();
    return view.tree().encoding();
  }

  @Override
  public Optional<XmlNode> byId(String id) {
    view.document().requireCurrent();
    int node = view.tree().indexes().byId(view.tree(), id);
    return node == NONE ? Optional.empty() : Optional.of(view.node(node));
  }

  @Override
  public XmlDocument withNamespace(String prefix, String uri) {
    return new DocumentHandle(
        new View(view.host(), view.vocabulary().withNamespaces(Map.of(prefix, uri))));
  }

  @Override
  public Optional<Doctype> doctype() {
    view.document().requireCurrent();
    return Optional.ofNullable(view.tree().doctype());
  }

  @Override
  public List<LoadException> failedInclusions() {
    return view.document().failedInclusions();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DocumentHandle handle && root().equals(handle.root());
  }

  @Override
  public int hashCode() {
    return root().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
