package dev.xmlsetup;

import dev.xmlsetup.annotations.Lpath;
import dev.xmlsetup.internal.render.TexOutput;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** Writes ConTeXt. Text stays text wherever it is written. */
public sealed interface TexOut extends Out permits TexOutput {
  /**
   * Writes the settings that keep text as it is in two more places: in bookmarks, and in fonts that
   * would draw {@code '} as a closing quote. Call it first in a file. Do not enable {@code
   * references.bookmarks.preroll}, with which ConTeXt reads a title's text as TeX.
   */
  TexOut prologue();

  /**
   * Writes a command, such as {@code \bold} for {@code "bold"}. The name never runs into the text
   * after it.
   *
   * @throws IllegalArgumentException if the name has anything but ASCII letters
   */
  TexOut command(String name);

  /**
   * Starts an environment: {@code \startitemize} for {@code "itemize"}. The same setup must {@link
   * #end()} it.
   */
  TexOut start(String environment);

  /** Starts a pair of commands with other names, such as {@code bTD} and {@code eTD}. */
  TexOut start(String opening, String closing);

  /** Starts a group or an argument in braces. The same setup must {@link #end()} it. */
  TexOut startGroup();

  /**
   * Ends the environment or group last started.
   *
   * @throws IllegalStateException if this setup has nothing open
   */
  TexOut end();

  /** Writes text in braces. */
  TexOut argument(String text);

  /** Writes the flushed content of a node in braces. */
  TexOut argument(XmlNode content);

  /** Adds a keyword in brackets. Options that follow each other share their brackets. */
  TexOut option(String keyword);

  /**
   * Adds {@code key=text} in brackets. Text that is more than a keyword is escaped and put in
   * braces.
   */
  TexOut option(String key, String text);

  /** Adds {@code key=number} in brackets. */
  TexOut option(String key, long number);

  /** Adds an option with a whole number. */
  default TexOut option(String key, int number) {
    return option(key, (long) number);
  }

  /** Adds the flushed content of a node as the value of a key. */
  TexOut option(String key, XmlNode content);

  /** Adds captured output as the value of a key. */
  TexOut option(String key, Fragment content);

  /**
   * Adds a value that is not escaped, such as {@code .5\textwidth}. Never pass it text from a
   * document.
   */
  TexOut rawOption(String key, String tex);

  /**
   * Adds an option without a key that is not escaped, such as a table's {@code |l|r|}. Never pass
   * it text from a document.
   */
  TexOut rawOption(String tex);

  /** Closes the brackets, so that the next option opens new ones. */
  TexOut endOptions();

  /**
   * Adds an id as a label in brackets. Any id gives a valid label, and different ids give different
   * ones.
   */
  TexOut label(String id);

  /** Adds an id as the label that is the value of a key, such as {@code reference}. */
  TexOut label(String key, String id);

  /**
   * Adds {@code url(...)} in brackets, for {@code \goto}. What a URL may not hold is
   * percent-encoded.
   */
  TexOut url(String url);

  /** Adds the name of a file in brackets, for {@code \externalfigure}. */
  TexOut file(Path file);

  /** Ends the paragraph. A blank line in text never does. */
  TexOut par();

  @Override
  TexOut text(CharSequence text);

  @Override
  TexOut text(long number);

  @Override
  default TexOut text(int number) {
    return text((long) number);
  }

  @Override
  TexOut text(double number);

  @Override
  TexOut text(float number);

  @Override
  TexOut text(BigDecimal number);

  @Override
  TexOut text(char character);

  @Override
  TexOut raw(String markup);

  @Override
  TexOut flush(XmlNode node);

  @Override
  TexOut flush(XmlNode node, Whitespace whitespace);

  @Override
  TexOut flush(XmlNode node, @Lpath String lpath, Object... values);

  @Override
  TexOut flushExcept(XmlNode node, @Lpath(nodesOnly = true) String lpath, Object... values);

  @Override
  TexOut all(XmlNode node, @Lpath String lpath, Object... values);

  @Override
  TexOut apply(XmlNode node);

  @Override
  TexOut apply(List<XmlNode> nodes);

  @Override
  TexOut join(List<XmlNode> nodes, String separator);

  @Override
  TexOut join(List<XmlNode> nodes, String separator, String lastSeparator);

  @Override
  TexOut call(String setup, XmlNode node);

  @Override
  TexOut call(Setup setup, XmlNode node);

  @Override
  TexOut next();

  @Override
  <E extends Exception> TexOut with(Renderer setups, Writing<E> writing) throws E;

  @Override
  TexOut write(Fragment fragment);

  @Override
  TexOut verbatim(XmlNode node, Verbatim style);

  @Override
  <E extends Exception> TexOut document(String path, Writing<E> writing) throws E;
}
