package dev.xmlsetup.internal.output;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.Bytes;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes ConTeXt. It remembers what came last, since that decides how TeX reads the next character.
 */
public final class TexSink extends Sink {

  /** What was last written, apart from white space. */
  private enum After {
    TEXT,
    /** A command's name, which a letter would lengthen and which swallows spaces. */
    NAME,
    /** An argument, after which a bracket would start options. */
    ARGUMENT,
    /** An option in brackets that are still open. */
    OPTION
  }

  /** The commands and environments that print their text as it stands, escapes included. */
  private static final Set<String> VERBATIM =
      Set.of(
          "type",
          "typ",
          "tex",
          "arg",
          "startTEX",
          "startXML",
          "startPARSEDXML",
          "startLUA",
          "startMP");

  private static final int NOT_VERBATIM = Integer.MAX_VALUE;

  /**
   * The last command, if it is verbatim and only options have followed, or if its text is being
   * written.
   */
  private @Nullable String verbatim;

  /** The depth from which text is verbatim. */
  private int verbatimFrom = NOT_VERBATIM;

  /** What ends each open environment or group: a command's name, or "" for a brace. */
  private final ElementStack<String> closers;

  /** A fragment may be written after anything, so it starts in the state that escapes the most. */
  private After after = After.ARGUMENT;

  /** The last character of text or white space, or 0 after markup. */
  private int previous;

  /** The last character of text, if only braces have followed. They do not stop a ligature. */
  private int joinable;

  TexSink(Bytes out, @Nullable Target target) {
    this(out, target, new ElementStack<>());
  }

  private TexSink(Bytes out, @Nullable Target target, ElementStack<String> closers) {
    super(out, target, closers);
    this.closers = closers;
  }

  @Override
  public Format format() {
    return Format.TEX;
  }

  /** A file's leading white space is dropped. */
  @Override
  public void startFile(UnaryOperator<String> boundUris, @Nullable Encoding encoding) {
    super.startFile(boundUris, encoding);
    previous = '\n';
    after = After.TEXT;
  }

  public void command(String name) {
    beforeMarkup();
    writeCommand(name);
    afterMarkup();
  }

  public void start(String opening, String closing) {
    TexText.requireName(closing);
    beforeMarkup();
    writeCommand(opening);
    closers.push(closing);
    startVerbatimIfDue();
  }

  public void startGroup() {
    beforeMarkup();
    markup("{", After.TEXT);
    closers.push("");
    startVerbatimIfDue();
  }

  @Override
  public void end() {
    beforeEnd();
    String closer = closers.pop();
    if (closers.depth() + 1 == verbatimFrom) {
      verbatimFrom = NOT_VERBATIM;
      verbatim = null;
    }
    if (closer.isEmpty()) {
      markup("}", After.ARGUMENT);
    } else {
      writeCommand(closer);
    }
    afterMarkup();
    drainIfFull();
  }

  /** Adds an option that is already fit for TeX. */
  public void option(String key, String tex) {
    if (!key.isEmpty()) {
      TexText.requireKey(key);
    }
    out.append((after == After.OPTION ? "," : "[") + (key.isEmpty() ? "" : key + "=") + tex);
    after = After.OPTION;
    joinable = previous = 0;
  }

  /** Adds an option whose value is written in braces, which hide its commas and brackets. */
  public void option(String key, Runnable value) {
    option(key, "{");
    after = After.TEXT;
    closers.push("");
    int outer = enterSetup();
    try {
      value.run();
      requireBalance();
    } catch (RuntimeException e) {
      throw unwind(e);
    } finally {
      leaveSetup(outer);
      endOptionValue();
    }
  }

  private void endOptionValue() {
    end();
    after = After.OPTION;
  }

  public void endOptions() {
    settle();
  }

  public void par() {
    writeCommand("par");
    out.append('\n');
    after = After.TEXT;
    previous = '\n';
  }

  @Override
  void settle() {
    if (after == After.OPTION) {
      out.append(']');
      after = After.ARGUMENT;
    }
  }

  @Override
  void write(byte[] text, int from, int to, boolean plain) {
    if (closers.depth() > 0 && closers.innermost().equals("stoptyping")) {
      throw new IllegalStateException(
          "\\starttyping would print the escapes in text. Flush it with Whitespace.KEEP_ALL in a \\tt group instead.");
    }
    settle();
    if (verbatimFrom != NOT_VERBATIM) {
      writeVerbatim(text, from, to);
      return;
    }
    verbatim = null;
    for (int i = from; i < to; i++) {
      if (XmlNames.isSpace(text[i])) {
        space(text[i]);
      } else if (text[i] == (byte) 0xEF
          && text[i + 1] == (byte) 0xBF
          && text[i + 2] == (byte) 0xBD) {
        character(0xFFFD);
        i += 2;
      } else if (text[i] == (byte) 0xC2 && text[i + 1] == (byte) 0xAD) {
        markup("\\-", After.TEXT); // some versions of ConTeXt fail on a soft hyphen
        i++;
      } else {
        character(text[i] & 0xFF);
      }
    }
  }

  @Override
  void writeRaw(Bytes markup) {
    settle();
    int first = markup.array()[0];
    verbatim = verbatimFrom == NOT_VERBATIM ? null : verbatim;
    keepApart(first);
    if (after == After.NAME
        && (first < 0 || Character.isLetter(first) || XmlNames.isSpace(first))) {
      out.append(XmlNames.isSpace(first) ? "{}" : " ");
    }
    out.append(markup.array(), 0, markup.size());
    int end = markup.size();
    while (end > 0 && markup.array()[end - 1] > 0 && Character.isLetter(markup.array()[end - 1])) {
      end--;
    }
    after =
        end > 0 && end < markup.size() && markup.array()[end - 1] == '\\'
            ? After.NAME
            : After.ARGUMENT;
    joinable = previous = markup.array()[markup.size() - 1] & 0xFF;
  }

  @Override
  void writeFragment(Captured fragment) {
    if (verbatimFrom != NOT_VERBATIM && fragment.toString().contains("\\")) {
      throw wouldPrintEscapes();
    }
    super.writeFragment(fragment);
  }

  @Override
  String innermost() {
    return closers.innermost().isEmpty() ? "a group" : "what \\" + closers.innermost() + " ends";
  }

  @Override
  void lineBreak() {
    markup("\\strut\\crlf\n", After.ARGUMENT);
    previous = '\n';
  }

  @Override
  boolean showsSpaces() {
    return false;
  }

  @Override
  void hardSpace() {
    markup("\\strut\\ ", After.ARGUMENT);
  }

  @Override
  public void code(boolean block, Runnable content) {
    if (block) {
      command("blank");
    }
    startGroup();
    command("tt");
    if (block) {
      markup("\\setupalign[flushleft,nothyphenated]\\frenchspacing\\noindent", After.NAME);
    }
    content.run();
    if (block) {
      par();
    }
    end();
    if (block) {
      command("blank");
    }
  }

  @Override
  void token(Token token, String text) {
    command("color");
    option("", token.texColour);
    startGroup();
    text(text);
    end();
  }

  /** One space or line end stands for a run, so a blank line never ends a paragraph. */
  private void space(int c) {
    if (previous == '\n' || previous == ' ') {
      return;
    }
    joinable = 0;
    if (after == After.NAME) {
      out.append("{}");
      after = After.ARGUMENT;
    }
    // A fragment does not start with a line end, as it may be written right after one.
    previous = c == '\n' && position() > 0 ? '\n' : ' ';
    out.append(previous);
  }

  private void character(int c) {
    if (c == '[' && after != After.TEXT) {
      out.append("\\relax{}");
    } else if (after == After.NAME) {
      out.append(' ');
    }
    keepApart(c);
    String escaped = TexText.escape(c);
    if (escaped == null) {
      out.append(c);
    } else {
      out.append(escaped);
    }
    after = After.TEXT;
    joinable = previous = c;
  }

  private void keepApart(int next) {
    if (TexText.formsLigature(joinable, next)) {
      out.append("\\hbox{}");
    }
  }

  private void writeCommand(String name) {
    TexText.requireName(name);
    markup("\\" + name, After.NAME);
    if (verbatimFrom == NOT_VERBATIM) {
      verbatim = VERBATIM.contains(name) ? name : null;
    }
  }

  private void markup(String tex, After state) {
    settle();
    out.append(tex);
    after = state;
    joinable = tex.length() == 1 ? joinable : 0;
    previous = 0;
  }

  private void startVerbatimIfDue() {
    if (verbatim != null && verbatimFrom == NOT_VERBATIM) {
      verbatimFrom = closers.depth();
    }
  }

  /**
   * Unescaped, the other characters could end the verbatim text, or run if it stands in an
   * argument.
   */
  private void writeVerbatim(byte[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (XmlNames.isSpace(text[i])) {
        space(text[i]);
      } else if (TexText.escape(text[i] & 0xFF) != null) {
        throw wouldPrintEscapes();
      } else {
        joinable = 0;
        character(text[i] & 0xFF);
      }
    }
  }

  private IllegalStateException wouldPrintEscapes() {
    return new IllegalStateException(
        "\\"
            + verbatim
            + " would print the escapes in this text. Write it in a \\tt group instead.");
  }
}
