package dev.xmlsetup;

import dev.xmlsetup.annotations.Lpath;
import dev.xmlsetup.internal.render.MarkupOutput;
import dev.xmlsetup.internal.util.Decimals;
import java.math.BigDecimal;
import java.util.List;

/** Writes HTML or XML. */
public sealed interface MarkupOut extends Out permits MarkupOutput {
  /**
   * Starts an element. The same setup must {@link #end()} it. An invalid name fails the render. In
   * XML, a prefix is declared if the setups bind it, and fails if nothing declares it. A name
   * without one is in the namespace that they bind to the empty prefix, if any.
   */
  MarkupOut start(String name);

  /**
   * Starts a {@code p} that may be given blocks. In HTML, which allows no list or table in a
   * paragraph, it closes before each block and opens again after it.
   */
  MarkupOut startParagraph();

  /**
   * Starts an element with the name, namespace and attributes of a node, as {@link #copy} would.
   * {@link #att} then replaces a copied attribute, and {@link #removeAtt} drops one.
   */
  MarkupOut startCopy(XmlNode element);

  /**
   * Adds an attribute to the element just started. In HTML, a URL that would run code is made
   * harmless, with a warning.
   */
  MarkupOut att(String name, String value);

  /** Adds an attribute that is a whole number. */
  MarkupOut att(String name, long value);

  /** Adds an attribute with a whole number. */
  default MarkupOut att(String name, int value) {
    return att(name, (long) value);
  }

  /** Adds an attribute with a number, written as by {@link #text(double)}. */
  default MarkupOut att(String name, double value) {
    return att(name, Decimals.of(value));
  }

  /** Adds an attribute with a number, written as by {@link #text(float)}. */
  default MarkupOut att(String name, float value) {
    return att(name, Decimals.of(value));
  }

  /** Adds an attribute with a number, written as by {@link #text(BigDecimal)}. */
  default MarkupOut att(String name, BigDecimal value) {
    return att(name, value.toPlainString());
  }

  /** Adds an attribute that is one character. */
  MarkupOut att(String name, char value);

  /** Adds an attribute unless its value is empty. */
  MarkupOut attIfNotEmpty(String name, String value);

  /** Adds an attribute that is escaped, but not checked as a URL. */
  MarkupOut trustedAtt(String name, String value);

  /**
   * Drops an attribute that {@link #startCopy} has just copied, if there is one.
   *
   * @throws IllegalStateException if it does not follow {@code startCopy}
   */
  MarkupOut removeAtt(String name);

  /**
   * Writes a document type declaration. It takes the place of the one that a lossless copy would
   * write.
   */
  MarkupOut doctype(Doctype doctype);

  /**
   * Writes the XML declaration, with the output's encoding. Its version is 1.0, unless a lossless
   * document of XML 1.1 is being rendered.
   *
   * @throws IllegalStateException in HTML, in a capture, or after anything else in the file
   */
  MarkupOut xmlDeclaration();

  /**
   * Declares prefixes that the setups bind on the element just started, so that its descendants
   * need not repeat them and values can use them. Without arguments, it declares them all. HTML
   * gets none.
   *
   * @throws IllegalArgumentException if the setups do not bind a given prefix to one URI
   * @throws IllegalStateException after the element's content, or if the element has one of the
   *     prefixes for another URI
   */
  MarkupOut declarePrefixes(String... prefixes);

  /**
   * Writes text as a CDATA section, or as several around what one cannot hold: {@code ]]>}, a
   * carriage return, or a character that the encoding lacks. In HTML it is ordinary text.
   *
   * @throws IllegalArgumentException for a character that no document may hold
   */
  MarkupOut cdata(String text);

  /**
   * Writes a processing instruction.
   *
   * @throws IllegalArgumentException if the target is {@code xml} or is not a valid name without a
   *     colon, or if the data holds {@code ?>}
   * @throws IllegalStateException in HTML
   */
  MarkupOut instruction(String target, String data);

  /**
   * Ends the element last started. HTML's void elements get no end tag.
   *
   * @throws IllegalStateException if this setup has no element open
   */
  MarkupOut end();

  /** Writes an element that holds text. */
  MarkupOut element(String name, String text);

  /** Writes a whole element that holds a number, written as by {@link #text(long)}. */
  default MarkupOut element(String name, long value) {
    return start(name).text(value).end();
  }

  /** Writes a whole element that holds a whole number. */
  default MarkupOut element(String name, int value) {
    return element(name, (long) value);
  }

  /** Writes a whole element that holds a number, written as by {@link #text(double)}. */
  default MarkupOut element(String name, double value) {
    return start(name).text(value).end();
  }

  /** Writes a whole element that holds a number, written as by {@link #text(float)}. */
  default MarkupOut element(String name, float value) {
    return start(name).text(value).end();
  }

  /** Writes a whole element that holds a number, written as by {@link #text(BigDecimal)}. */
  default MarkupOut element(String name, BigDecimal value) {
    return start(name).text(value).end();
  }

  /** Writes a whole element that holds a character. */
  default MarkupOut element(String name, char value) {
    return start(name).text(value).end();
  }

  /** Writes an element that holds the flushed content of a node. */
  MarkupOut element(String name, XmlNode content);

  /** Writes a comment. A space goes between hyphens that would end it. */
  MarkupOut comment(String text);

  /**
   * Copies a node with all that it holds, without setups. In HTML, elements lose their prefixes,
   * event handlers, scripts and styles are dropped, and forms and their like are reduced to their
   * content.
   */
  MarkupOut copy(XmlNode node);

  /**
   * Copies a node whole, in HTML with its scripts, styles, event handlers and URLs. Never pass it a
   * node from a document that you do not trust.
   */
  MarkupOut trustedCopy(XmlNode node);

  @Override
  MarkupOut text(CharSequence text);

  @Override
  MarkupOut text(long number);

  @Override
  default MarkupOut text(int number) {
    return text((long) number);
  }

  @Override
  MarkupOut text(double number);

  @Override
  MarkupOut text(float number);

  @Override
  MarkupOut text(BigDecimal number);

  @Override
  MarkupOut text(char character);

  @Override
  MarkupOut raw(String markup);

  @Override
  MarkupOut flush(XmlNode node);

  @Override
  MarkupOut flush(XmlNode node, Whitespace whitespace);

  @Override
  MarkupOut flush(XmlNode node, @Lpath String lpath, Object... values);

  @Override
  MarkupOut flushExcept(XmlNode node, @Lpath(nodesOnly = true) String lpath, Object... values);

  @Override
  MarkupOut all(XmlNode node, @Lpath String lpath, Object... values);

  @Override
  MarkupOut apply(XmlNode node);

  @Override
  MarkupOut apply(List<XmlNode> nodes);

  @Override
  MarkupOut join(List<XmlNode> nodes, String separator);

  @Override
  MarkupOut join(List<XmlNode> nodes, String separator, String lastSeparator);

  @Override
  MarkupOut call(String setup, XmlNode node);

  @Override
  MarkupOut call(Setup setup, XmlNode node);

  @Override
  MarkupOut next();

  @Override
  <E extends Exception> MarkupOut with(Renderer setups, Writing<E> writing) throws E;

  @Override
  MarkupOut write(Fragment fragment);

  @Override
  MarkupOut verbatim(XmlNode node, Verbatim style);

  @Override
  <E extends Exception> MarkupOut document(String path, Writing<E> writing) throws E;
}
