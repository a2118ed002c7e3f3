package dev.xmlsetup;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Lpath;
import dev.xmlsetup.internal.render.PlainOutput;
import java.math.BigDecimal;
import java.util.List;

/**
 * Where a setup writes. The methods can be chained.
 *
 * <pre>{@code
 * out.text("By ").join(node.all("/author"), ", ", " and ");
 * out.flushExcept(node, "/author");
 * }</pre>
 *
 * <p>{@link MarkupOut} adds elements and attributes for HTML and XML, and {@link TexOut} adds
 * commands. A method that runs other setups throws {@link RenderException} if one of them fails.
 */
public sealed interface Out permits MarkupOut, TexOut, PlainOutput {
  /**
   * Code that writes, for {@link #with} and {@link #capture}.
   *
   * @param <E> the checked exception that it throws, if any
   */
  @FunctionalInterface
  interface Writing<E extends Exception> {
    /** Writes to the {@code Out} that was given this code. */
    void write() throws E;
  }

  /**
   * Writes text, escaped for the format and for its context. {@code text(node.text())} drops the
   * markup inside a node, where {@code flush(node)} runs its setups.
   *
   * @see #flush(XmlNode)
   */
  Out text(CharSequence text);

  /** Writes a whole number. */
  Out text(long number);

  /** Writes a whole number. Kotlin needs this method, as it does not widen an {@code Int}. */
  default Out text(int number) {
    return text((long) number);
  }

  /**
   * Writes a number with a decimal point where it needs one, never with an exponent, and the same
   * in every locale: {@code 0.5}, {@code 12000000}. The special values are written {@code NaN},
   * {@code INF} and {@code -INF}, as in XML Schema.
   */
  Out text(double number);

  /** Writes a number as {@link #text(double)} does, with the digits that a float has. */
  Out text(float number);

  /**
   * Writes a number without an exponent. It keeps its scale, so {@code 1.50} stays {@code 1.50}.
   */
  Out text(BigDecimal number);

  /** Writes a character. */
  Out text(char character);

  /** Writes without escaping. Never pass it text from a document that you do not trust. */
  Out raw(String markup);

  /**
   * Writes the content of a node: its text, and each child element through its setup.
   *
   * @see #apply(XmlNode)
   * @see XmlNode#text()
   */
  Out flush(XmlNode node);

  /** Writes the content of a node, with its white space trimmed, collapsed or kept. */
  Out flush(XmlNode node, Whitespace whitespace);

  /**
   * Writes the content of each match, as in {@code flush(sec, "/title")}. The setups of the matches
   * themselves do not run. If nothing matches, nothing is written.
   *
   * @throws LpathException if the lpath is invalid
   * @see #all
   */
  Out flush(XmlNode node, @Lpath String lpath, Object... values);

  /**
   * Writes the content of a node without the children that an lpath selects, as in {@code
   * flushExcept(sec, "/title")} after the title has been written. If nothing matches, all the
   * content is written. A match that is not a child fails the render.
   *
   * @throws LpathException if the lpath is invalid
   */
  Out flushExcept(XmlNode node, @Lpath(nodesOnly = true) String lpath, Object... values);

  /**
   * Writes each match through its setup, as in {@code all(list, "/item")}. If nothing matches,
   * nothing is written. An lpath that ends in a function, such as {@code "item/count()"}, writes
   * that function's result.
   *
   * @throws LpathException if the lpath is invalid
   * @see #flush(XmlNode, String, Object...)
   */
  Out all(XmlNode node, @Lpath String lpath, Object... values);

  /**
   * Writes a node through its own setup. To write only its content, flush it.
   *
   * @see #flush(XmlNode)
   */
  Out apply(XmlNode node);

  /** Writes each node through its setup. */
  Out apply(List<XmlNode> nodes);

  /** Writes each node through its setup, with text between them. */
  Out join(List<XmlNode> nodes, String separator);

  /** Writes each node through its setup, with text between them and another before the last. */
  Out join(List<XmlNode> nodes, String separator, String lastSeparator);

  /** Calls the setup that has this name. An unknown name fails the render. */
  Out call(String setup, XmlNode node);

  /** Calls a lambda as a setup. */
  Out call(Setup setup, XmlNode node);

  /**
   * Writes the running setup's node through the setup that would have won without this one, like
   * XSLT's {@code next-match}.
   */
  Out next();

  /**
   * Runs code in a mode, as in XSLT: what it flushes goes through the setups of another renderer. A
   * mode gets one instance of its class for the whole render, and its {@code @XmlPrepare} methods
   * run when it is first used. Renderers that differ only in their options are one mode, but each
   * call of {@code create} with a supplier makes another.
   */
  <E extends Exception> Out with(Renderer setups, Writing<E> writing) throws E;

  /** Writes captured output. */
  Out write(Fragment fragment);

  /** Shows a node's XML as text. */
  Out verbatim(XmlNode node, Verbatim style);

  /** Runs code and keeps what it writes, instead of writing it now. */
  <E extends Exception> Fragment capture(Writing<E> writing) throws E;

  /**
   * Runs code that writes a further file. The path is relative to the main output's folder, and has
   * {@code /} between its parts. One that leaves the folder, is an input or is written twice fails
   * the render.
   */
  <E extends Exception> Out document(String path, Writing<E> writing) throws E;

  /**
   * The URL that leads from the file being written to a node: its {@linkplain XmlNode#setPage
   * page}, written by now or later, and its id. The node needs an id, unless it is the whole page.
   */
  String linkTo(XmlNode target);

  /**
   * The URL that leads from the file being written to a path in the main output's folder, such as
   * that of a style sheet.
   */
  String linkTo(String path);

  /** Whether a setup has this name. */
  boolean hasSetup(String name);

  /** What is being written. */
  Format format();
}
