package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.spi.Nodes;
import java.util.List;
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
    return view.document.name();
  }

  @Override
  public Optional<XmlNode> byId(String id) {
    int node = view.document.byId(id);
    return node == Nodes.NONE ? Optional.empty() : Optional.of(view.node(node));
  }

  @Override
  public XmlDocument withNamespace(String prefix, String uri) {
    return view.document.view(view.scope.withNamespace(prefix, uri)).handle();
  }

  @Override
  public List<LoadException> failedInclusions() {
    return List.copyOf(view.document.failedInclusions);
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
