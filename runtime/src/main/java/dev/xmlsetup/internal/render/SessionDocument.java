package dev.xmlsetup.internal.render;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Warning;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.DocumentHost;
import dev.xmlsetup.internal.node.Snapshot;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.ElementNames;
import java.util.BitSet;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What one render keeps about one document. The handles that the render gives out refer to it, so
 * it lasts as long as they do, and a record is garbage as soon as it has been written.
 */
final class SessionDocument implements DocumentHost {
  private final SessionDocuments owner;
  private final Document document;
  private final IdentityHashMap<Mode, SetupMatcher> matchers = new IdentityHashMap<>(2);

  /** The tree as the first mode that met it had prepared it. */
  private @Nullable Snapshot firstPrepared;

  /** The nodes whose text has been used, while a trace watches this document. */
  private @Nullable BitSet used;

  /** The last class whose names without a prefix have been checked against this document. */
  private @Nullable Dialect checked;

  SessionDocument(SessionDocuments owner, Document document) {
    this.owner = owner;
    this.document = document;
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public void textRead(int node) {
    if (used != null) {
      used.set(node);
    }
  }

  @Override
  public DocumentHost load(Loading input, boolean once) {
    return owner.load(input, once);
  }

  @Override
  public void warn(Warning warning) {
    owner.warn(warning);
  }

  @Override
  public void xpathsUsed(Dialect dialect, ElementNames names) {
    if (names != ElementNames.NONE && !dialect.equals(checked)) {
      checked = names == ElementNames.UNPREFIXED ? dialect : checked;
      owner.checkNamespace(document.tree(), dialect, names);
    }
  }

  boolean belongsTo(SessionDocuments documents) {
    return owner.equals(documents);
  }

  @Nullable SetupMatcher matcher(Mode mode) {
    return matchers.get(mode);
  }

  void addMatcher(Mode mode, SetupMatcher matcher) {
    matchers.put(mode, matcher);
  }

  /**
   * The tree on which a mode matches once it has prepared. If it changed nothing, that is the tree
   * on which the first mode matches, so that the edits of setups never rebind.
   */
  Snapshot asPrepared(boolean changed) {
    if (firstPrepared == null) {
      firstPrepared = document.snapshot();
    }
    return changed ? document.snapshot() : firstPrepared;
  }

  void watchText() {
    used = new BitSet();
  }

  boolean isTextUsed(int node) {
    return requireNonNull(used).get(node);
  }
}
