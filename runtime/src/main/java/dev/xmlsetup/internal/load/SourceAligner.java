package dev.xmlsetup.internal.load;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.internal.load.dtd.Declarations;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.tree.WrittenSource;
import dev.xmlsetup.internal.tree.WrittenSource.Outside;
import dev.xmlsetup.internal.tree.WrittenSource.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives each node its {@link Spelling}, by pairing the nodes in their order with the markup of the
 * file that they were loaded from.
 */
public final class SourceAligner {
  private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([^\"']*)");

  final Origin origin;
  final Declarations declarations;
  private final TreeBuilder builder;
  private final Settings settings;
  private final MarkupCursor document;

  /** The document and its external entities. */
  private final Map<Origin, MarkupCursor> files = new HashMap<>();

  /** The node that followed each file's last markup, unless an inclusion has come between. */
  private final Map<MarkupCursor, Integer> firstAfterMarkup = new HashMap<>();

  private final BitSet fromInternalEntities = new BitSet();
  private final Deque<Found> open = new ArrayDeque<>();
  private final List<Outside> outside = new ArrayList<>();
  private final Map<Integer, Run> runs = new HashMap<>();
  private int next = DOCUMENT + 1;

  /** A node and its text. That of an element is its start tag. */
  private record Found(int node, MarkupCursor file, String lead, String markup) {}

  /** {@code source} is in memory. */
  SourceAligner(Source source, Settings settings, TreeBuilder builder) {
    this.origin = source.origin();
    this.settings = settings;
    this.builder = builder;
    this.document = new MarkupCursor(source.text(), settings.keepsComments());
    this.declarations = new Declarations(settings, document.isVersion11());
    if (!source.isParsed()) {
      files.put(origin, document);
    }
  }

  void addEntity(Source entity, Origin itsOrigin) {
    files.put(itsOrigin, new MarkupCursor(entity.text(), settings.keepsComments()));
  }

  void nextIsFromInternalEntity(boolean isSo) {
    fromInternalEntities.set(builder.size(), isSo);
  }

  /** Aligns the nodes that have been added since the last call. */
  public void catchUp() {
    Tree tree = builder.soFar();
    for (; next < tree.size(); next++) {
      endElementsAfter(tree.parent(next));
      MarkupCursor file =
          tree.isText(next) || fromInternalEntities.get(next) ? null : files.get(tree.origin(next));
      if (file != null) {
        start(tree, file);
      }
    }
    endElementsAfter(builder.current());
  }

  /** Passes over what an inclusion has brought. Text that follows may still join its last node. */
  public void skipInclusion() {
    next = builder.size();
    firstAfterMarkup.clear();
    builder.spell(builder.openText(), Spelling.NONE);
  }

  Tree finish() {
    catchUp();
    Tree tree = builder.finish();
    if (settings.has(Settings.Option.LOSSLESS)) {
      keepSource(tree);
    }
    return tree;
  }

  private void keepSource(Tree tree) {
    noteOutside();
    Matcher encoding = ENCODING.matcher(document.declaration);
    boolean onlyAscii =
        encoding.find() && encoding.group(1).matches("(?i)(us-)?ascii") && document.isAscii();
    WrittenSource written =
        new WrittenSource(
            tree.fork(),
            document.declaration,
            outside,
            runs,
            declarations.attributes(),
            document.lineEnd(),
            document.isVersion11(),
            onlyAscii);
    tree.keepWritten(written);
    written.original().keepWritten(written);
  }

  private void start(Tree tree, MarkupCursor file) {
    String lead = "";
    if (tree.parent(next) == DOCUMENT) {
      noteOutside();
    } else {
      lead = passText(file);
    }
    String markup = file.markup();
    if (!markup.startsWith(tree.name(next).qualified(), tree.isElement(next) ? 1 : 2)) {
      throw new LoadException(
          tree.location(next), "this node cannot be kept as it was written", null);
    }
    firstAfterMarkup.put(file, next + 1);
    if (tree.isElement(next) && !markup.endsWith("/>")) {
      open.push(new Found(next, file, lead, markup));
    } else {
      spell(new Found(next, file, lead, markup), "", "");
    }
  }

  private void endElementsAfter(int parent) {
    while (!open.isEmpty() && open.getFirst().node > parent) {
      Found ended = open.pop();
      spell(ended, passText(ended.file), ended.file.markup());
      firstAfterMarkup.put(ended.file, next);
    }
  }

  private void noteOutside() {
    outside.add(new Outside(document.text(), next));
    if (document.isAtDoctype()) {
      outside.add(new Outside(document.markup(), next));
      outside.add(new Outside(document.text(), next));
    }
  }

  /** Gives the text before the next markup to its nodes. Returns it if there are none. */
  private String passText(MarkupCursor file) {
    String text = file.text();
    int first = firstAfterMarkup.getOrDefault(file, NONE);
    if (first == next || first == NONE) {
      return text;
    }
    if (first + 1 == next && builder.soFar().isText(first)) {
      spell(new Found(first, file, "", text), "", "");
    } else if (file.equals(document)) {
      runs.put(first, new Run(text, next));
    }
    return "";
  }

  private void spell(Found found, String beforeEnd, String endTag) {
    Map<String, Spelling.Value> values =
        declarations.valuesOf(builder.soFar(), found.node, found.markup);
    if (settings.has(Settings.Option.LOSSLESS) && found.file.equals(document)) {
      builder.spell(found.node, new Spelling(found.lead, found.markup, beforeEnd, endTag, values));
    } else if (!values.isEmpty()) {
      builder.spell(found.node, new Spelling("", "", "", "", values));
    }
  }
}
