package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.LpathException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parsers' place in a path. Methods skip white space first unless they say otherwise. */
public final class Cursor {
  static final String SYNTAX = "lpath-syntax";
  static final String XPATH_SYNTAX = "xpath-syntax";
  static final char END = '\uFFFF';
  private static final int MOST_NESTING = 200;

  final String text;
  final Dialect dialect;
  private final Consumer<LpathException> warnings;
  private final String syntaxTag;
  private int offset;

  /** Where the text ends for now: a quoted path is parsed in place. */
  private int end;

  private int boundValues;
  private int nesting;

  /** {@code syntaxTag} is the tag of the errors that the cursor itself finds. */
  Cursor(String text, String syntaxTag, Dialect dialect, Consumer<LpathException> warnings) {
    this.syntaxTag = syntaxTag;
    this.text = text;
    this.dialect = dialect;
    this.warnings = warnings;
    this.end = text.length();
  }

  public int offset() {
    return offset;
  }

  int end() {
    return end;
  }

  void moveTo(int place) {
    offset = place;
  }

  void skip(int characters) {
    offset += characters;
  }

  void limitTo(int place) {
    end = place;
  }

  /** Reads one character, without skipping white space. */
  char take() {
    return text.charAt(offset++);
  }

  /** The highest {@code $n} so far. */
  int boundValues() {
    return boundValues;
  }

  /** Reads the number after a {@code $}. */
  int boundNumber() {
    int start = offset;
    while (ahead(0) >= '0' && ahead(0) <= '9') {
      offset++;
    }
    if (offset == start || offset - start > 4 || text.charAt(start) == '0') {
      offset = start;
      throw expected("the number of a bound value, as in $1,");
    }
    int number = Integer.parseInt(text, start, offset, 10);
    boundValues = Math.max(boundValues, number);
    return number;
  }

  /** The character so far ahead, without skipping white space. */
  char ahead(int distance) {
    return offset + distance < end ? text.charAt(offset + distance) : END;
  }

  char peek() {
    while (XmlNames.isSpace(ahead(0))) {
      offset++;
    }
    return ahead(0);
  }

  public At here() {
    peek();
    return new At(offset);
  }

  public boolean atEnd() {
    return here().offset() >= end;
  }

  public boolean sees(String token) {
    return here().offset() + token.length() <= end && text.startsWith(token, offset);
  }

  public boolean accept(String token) {
    boolean seen = sees(token);
    offset += seen ? token.length() : 0;
    return seen;
  }

  boolean acceptWord(String word) {
    return peekName().equals(word) && accept(word);
  }

  void close(String closing, At opening) {
    if (accept(closing)) {
      return;
    }
    String opened = "'" + text.charAt(opening.offset()) + "'";
    throw atEnd()
        ? error(syntaxTag, "This " + opened + " is not closed. Add '" + closing + "'.", opening)
        : expected("'" + closing + "' to close the " + opened);
  }

  /** The name without a prefix that comes next, or "". */
  public String peekName() {
    int to = here().offset();
    while (to < end
        && (to == offset
            ? XmlNames.isStart(text.codePointAt(to))
            : XmlNames.isPart(text.codePointAt(to)))) {
      to += Character.charCount(text.codePointAt(to));
    }
    return text.substring(offset, to);
  }

  /** Whether a name comes next, and this token after it. */
  public boolean seesNameThen(String token) {
    String name = peekName();
    int start = offset;
    offset += name.length();
    boolean seen = !name.isEmpty() && sees(token);
    offset = start;
    return seen;
  }

  String name(String what) {
    String name = peekName();
    if (name.isEmpty()) {
      throw expected(what);
    }
    offset += name.length();
    return name;
  }

  /** Resolves a name, and warns if nothing binds its prefix. */
  Name bind(@Nullable String prefix, @Nullable String local, At at) {
    String uri = prefix == null ? null : dialect.uri(prefix);
    if (prefix != null && uri == null) {
      warn(
          "unbound-prefix",
          "Nothing binds the prefix "
              + prefix
              + ", so it matches only documents that write that very prefix. Add @Namespace(prefix = \""
              + prefix
              + "\", uri = ...) to @XmlSetups.",
          at);
    }
    return new Name(prefix, uri, local, at);
  }

  boolean seesQuote() {
    return peek() == '\'' || peek() == '"';
  }

  String string() {
    At opening = here();
    char quote = peek();
    int closing = text.indexOf(quote, offset + 1);
    if (closing < 0 || closing >= end) {
      throw error(syntaxTag, "This string is not closed. Add " + quote + " at its end.", opening);
    }
    offset = closing + 1;
    return text.substring(opening.offset() + 1, closing);
  }

  /** Notes that the tree grows one level deeper, and returns the level to {@link #leave} for. */
  int enter() {
    if (nesting >= MOST_NESTING) {
      throw error(
          syntaxTag,
          syntaxTag.equals(SYNTAX)
              ? "This lpath is nested too deeply. Split it, or use oneof() for a list of values."
              : "This XPath is nested too deeply. Split it, and pass the result of one part to the next as $1.",
          here());
    }
    return nesting++;
  }

  int level() {
    return nesting;
  }

  void leave(int level) {
    nesting = level;
  }

  public LpathException expected(String what) {
    String found = atEnd() ? "the end" : "'" + Character.toString(text.codePointAt(offset)) + "'";
    return error(syntaxTag, "Found " + found + ". Write " + what + " here.", here());
  }

  public LpathException error(String tag, String problem, At at) {
    return new LpathException(tag, problem, text, at.offset() + 1);
  }

  void warn(String tag, String problem, At at) {
    warnings.accept(error(tag, problem, at));
  }
}
