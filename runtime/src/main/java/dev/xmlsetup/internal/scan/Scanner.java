package dev.xmlsetup.internal.scan;

import static dev.xmlsetup.internal.scan.Window.NO_MATCH;

import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one document into a tree builder, token by token.
 *
 * <pre>
 * document ::= XMLDecl? Misc* (doctypedecl Misc*)? element Misc*
 * Misc     ::= Comment | PI | S
 * element  ::= EmptyElemTag | STag (element | CharData | Reference | CDSect | PI | Comment)* ETag
 * </pre>
 */
public final class Scanner {
  /** The most bytes of tree that one byte of input can become, as in {@code x<a/>}. */
  private static final int MOST_GROWTH = 12;

  /** So that the head of the input shows what comes after them. */
  private static final int MOST_LEADING_BLANKS = 500;

  private final Window window;
  private final TreeBuilder builder;
  private final LoaderRules rules;
  private final WrittenNames names;
  private final TextScanner texts;
  private final TagScanner tags;
  private final Skimmer skimmer;
  private final OpenElements open = new OpenElements();
  private final CommentAndInstructionScanner commentsAndInstructions;
  private final PrologScanner prolog;

  private boolean started;
  private boolean hasRoot;
  private boolean isEmptyElement;
  private String declaration = "";
  private String doctype = "";

  /** What {@link #next} has met. */
  public enum Token {
    START,
    /** The start of an element that the loader watches. */
    WATCHED_START,
    /** The end of the open element, which the caller must end in the builder. */
    END,
    OTHER,
    END_OF_INPUT,
    /** Something for the full parser. Nothing of it has been read. */
    UNFAMILIAR
  }

  /** The builder has begun a document. */
  public Scanner(InputStream input, ScanBuffers buffers, TreeBuilder builder, LoaderRules rules) {
    this.window = new Window(input, buffers.window);
    this.builder = builder;
    this.rules = rules;
    this.names = buffers.names;
    names.numberBy(builder.names());
    Expansion expansion = new Expansion(rules);
    CharacterScanner characters = new CharacterScanner(window, rules, expansion);
    this.texts = new TextScanner(window, characters, expansion, builder, rules);
    this.tags = new TagScanner(window, names, open, texts, expansion, builder, rules);
    this.skimmer = new Skimmer(window, names, open, texts, builder, rules);
    this.commentsAndInstructions =
        new CommentAndInstructionScanner(window, names, characters, builder, rules);
    this.prolog = new PrologScanner(window, names, characters);
  }

  public Token next() {
    if (isEmptyElement) {
      isEmptyElement = false;
      open.leave();
      return Token.END;
    }
    if (!started) {
      return start();
    }
    while (true) {
      int line = window.line();
      int column = window.column(window.position());
      Token token = token();
      if (token != null) {
        return token;
      }
      // The token may only be cut off by the window's end.
      window.returnTo(line, column);
      if (!window.refill()) {
        return window.isAtEndOfInput() && hasRoot && open.depth() == 0
            ? Token.END_OF_INPUT
            : Token.UNFAMILIAR;
      }
    }
  }

  /**
   * Appends text and unwatched elements, as {@link #next} would, until something else comes or the
   * element at a depth is to end.
   */
  public void skim(int depth) {
    if (open.depth() == 0 || isEmptyElement) {
      return;
    }
    byte[] in = window.bytes();
    // Entities and defaults can make the tree grow by more than was promised.
    for (long bound = builder.weight() + mostSkimmed();
        builder.weight() + mostSkimmed() <= bound; ) {
      skimmer.skim(depth);
      int at = window.position();
      int line = window.line();
      int column = window.column(at);
      int next;
      boolean ends;
      if (in[at] != '<') {
        next = texts.text(at);
        ends = false;
      } else if (in[at + 1] == '/') {
        next = open.depth() > depth ? tags.endTag(at) : NO_MATCH;
        ends = true;
      } else {
        next = tags.startTag(at, false);
        ends = next != NO_MATCH && in[next - 2] == '/';
      }
      if (next == NO_MATCH) {
        window.returnTo(line, column);
        return;
      }
      if (ends) {
        open.leave();
        builder.end();
      }
      window.moveTo(next);
    }
  }

  /** The most bytes by which {@link #skim} can make the tree grow before its last token. */
  public long mostSkimmed() {
    return (long) MOST_GROWTH * (window.limit() - window.position()) + Tree.BYTES_PER_NODE;
  }

  /**
   * Whether the next token stands in the input, and is not the end of an element such as {@code
   * <a/>}.
   */
  public boolean canStop() {
    return !isEmptyElement;
  }

  /** What the full parser needs to read on from the next token. */
  public StoppingPoint stoppingPoint() {
    return new StoppingPoint(
        window.unscanned(),
        started,
        window.head(),
        declaration + doctype,
        hasRoot,
        window.line(),
        window.column(window.position()));
  }

  /** To be called when the builder has dropped nodes, as it may then number its names anew. */
  public void nodesDropped() {
    names.numberBy(builder.names());
  }

  /** Frees the buffers for the next document. */
  public void close() {
    open.scopes.endFrom(1);
  }

  /** Takes a document that starts with UTF-8 markup, after any byte order mark. */
  private Token start() {
    int at = window.startsWithMark() ? 3 : 0;
    window.skipColumns(at);
    if (window.startsWith(at, "<?xml")) {
      int end = prolog.declaration(at);
      if (end == NO_MATCH) {
        return Token.UNFAMILIAR;
      }
      declaration = window.string(at, end);
      at = end;
    } else {
      at = window.skipSpace(at);
      // The full parser lets blank lines precede the declaration, and tells other encodings by
      // zeros.
      if (at > MOST_LEADING_BLANKS
          || !window.startsWith(at, "<")
          || window.bytes()[at + 1] == 0
          || window.startsWith(at, "<?xml")) {
        return Token.UNFAMILIAR;
      }
    }
    window.moveTo(at);
    started = true;
    return next();
  }

  /** Reads the next token, or returns null if the window does not start with a whole, valid one. */
  private @Nullable Token token() {
    int at = window.position();
    boolean inRoot = open.depth() > 0;
    if (window.bytes()[at] != '<') {
      return matched(inRoot ? texts.text(at) : space(at), Token.OTHER);
    }
    if (window.startsWith(at, "</")) {
      return inRoot ? endTag(at) : null;
    }
    if (window.startsWith(at, "<?")) {
      return matched(commentsAndInstructions.instruction(at), Token.OTHER);
    }
    if (window.startsWith(at, "<!--")) {
      return matched(commentsAndInstructions.comment(at), Token.OTHER);
    }
    if (window.startsWith(at, "<![CDATA[")) {
      return inRoot ? matched(texts.cdata(at), Token.OTHER) : null;
    }
    if (window.startsWith(at, "<!DOCTYPE")) {
      return hasRoot || !doctype.isEmpty() ? null : doctype(at);
    }
    return inRoot || !hasRoot ? startTag(at) : null;
  }

  private @Nullable Token startTag(int at) {
    int end = tags.startTag(at, true);
    if (end == NO_MATCH) {
      return null;
    }
    hasRoot = true;
    isEmptyElement = window.bytes()[end - 2] == '/';
    return matched(end, open.innermost().isWatched() ? Token.WATCHED_START : Token.START);
  }

  private @Nullable Token endTag(int at) {
    int end = tags.endTag(at);
    if (end != NO_MATCH) {
      open.leave();
    }
    return matched(end, Token.END);
  }

  private @Nullable Token doctype(int at) {
    int tokenLine = window.line();
    int tokenColumn = window.column(at);
    int end = prolog.doctype(at);
    String systemId = prolog.systemId();
    if (end == NO_MATCH) {
      return null;
    }
    String written = window.string(at, end);
    if (!prolog.hasSubset() && (systemId == null || rules.skipsDtd(prolog.publicId(), systemId))) {
      builder.doctype(prolog.lastDoctype());
    } else if (rules.readDtd(declaration + written, prolog.isStandalone())) {
      Dtd dtd = new Dtd(names, rules);
      tags.applyDtd(dtd);
      skimmer.applyDtd(dtd);
    } else {
      window.returnTo(tokenLine, tokenColumn);
      return Token.UNFAMILIAR;
    }
    doctype = written;
    return matched(end, Token.OTHER);
  }

  /** One blank around the root, which is not part of the tree. */
  private int space(int at) {
    byte[] in = window.bytes();
    if (in[at] == '\r' && at + 1 == window.limit() && !window.hasAllInput()) {
      return NO_MATCH;
    }
    if (in[at] == '\n' || (in[at] == '\r' && in[at + 1] != '\n')) {
      window.startLine(at + 1);
    }
    return XmlNames.isSpace(in[at]) ? at + 1 : NO_MATCH;
  }

  private @Nullable Token matched(int end, Token token) {
    if (end == NO_MATCH) {
      return null;
    }
    window.moveTo(end);
    return token;
  }
}
