package dev.xmlsetup;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.render.StandardRenderer;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.Trace;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Renders documents through a style. The processor generates {@code XRenderer.create()} for a class
 * {@code X}.
 *
 * <pre>{@code
 * Renderer renderer = NotesRenderer.create().withParam("edition", "print");
 * renderer.render(Input.of(Path.of("notes.xml")), Path.of("notes.html"));
 * }</pre>
 *
 * <p>A renderer is immutable and thread-safe, and each document gets new instances of the setup
 * classes. It is serializable if its suppliers, parameters, trace and handler are.
 *
 * <p>Each method that renders throws {@link LoadException} for a document that cannot be read,
 * {@link RenderException} for a setup that fails, and their superclass {@link XmlSetupException}
 * for an output that cannot be written.
 */
public sealed interface Renderer extends Serializable permits StandardRenderer {
  /**
   * Writes to a stream, which is flushed and left open. After a failure it may hold part of the
   * output.
   */
  void render(Input input, OutputStream output);

  /**
   * Writes to a writer, which is flushed and left open. An {@link java.io.OutputStreamWriter} gets
   * only characters that its encoding has.
   *
   * @throws IllegalArgumentException if that encoding differs from the one given to {@link
   *     #withEncoding}
   */
  void render(Input input, Writer output);

  /**
   * Writes to a file, and any {@linkplain Out#document further files} to its folder, all whole or
   * none at all. The folder is made if needed.
   */
  void render(Input input, Path output);

  /** Returns the output. */
  String renderToString(Input input);

  /** Writes a loaded document to a stream. The document stays as it is. */
  void render(XmlDocument document, OutputStream output);

  /** Writes a loaded document to a writer. */
  void render(XmlDocument document, Writer output);

  /** Writes a loaded document to a file, whole or not at all. */
  void render(XmlDocument document, Path output);

  /** Returns the output for a loaded document. */
  String renderToString(XmlDocument document);

  /** Writes the main output and its further files to a zip or to memory. */
  void render(Input input, Destination destination);

  /** Writes the files for a loaded document to a zip or to memory. */
  void render(XmlDocument document, Destination destination);

  /**
   * Writes to a JAXP result. One for DOM, SAX or StAX needs the format XML. A DOM gets the output
   * once the render has ended well. SAX and StAX get it as it is made, so after a failure they may
   * have a part. A StAX writer gets only nodes: starting and ending its document is up to you.
   * Neither indentation nor encoding applies to these three.
   */
  void render(Input input, javax.xml.transform.Result result);

  /**
   * Returns the output for one node of a loaded document, through its setup. The whole document is
   * prepared first, and stays as it is. A node that a setup keeps shows the later edits of the
   * document, unless the setups have edited it themselves.
   */
  String renderToString(XmlNode node);

  /**
   * This renderer with a parameter, which setups take with {@code @Param}. It is also a {@linkplain
   * XmlNode#param(String) parameter} of the document node.
   */
  Renderer withParam(String name, String value);

  /** This renderer with a typed {@linkplain XmlNode#param(Key) parameter} of the document node. */
  <T> Renderer withParam(Key<T> key, T value);

  /**
   * This renderer handing its {@linkplain XmlNode#warn warnings} to a handler, instead of to the
   * {@link System.Logger} {@code dev.xmlsetup}.
   */
  Renderer withWarningHandler(Consumer<? super Warning> handler);

  /**
   * This renderer writing all its files in an encoding, instead of UTF-8. In the text and attribute
   * values of HTML and XML, a character that it lacks becomes a reference; anywhere else it fails
   * the render. An XML declaration is corrected or, if a parser would need one, added.
   *
   * @throws IllegalArgumentException if Java cannot write the encoding
   */
  Renderer withEncoding(Charset encoding);

  /**
   * This renderer indenting the XML of all its files by some spaces for each level or, with 0, not
   * at all, whatever {@code @XmlSetups(indent)} says. An element that has text of its own or {@code
   * xml:space="preserve"} stays as written, with all that it holds. As that is known only at its
   * end, a stream gets the output when the render ends, and a large one waits in a temporary file.
   *
   * @throws IllegalArgumentException if the number is negative, or positive for another format
   */
  Renderer withIndent(int spaces);

  /** This renderer with another loader. */
  Renderer withLoader(Loader loader);

  /**
   * This renderer with these selectors switched on, for {@code context-select}, {@code
   * context-include} and injectors.
   */
  Renderer withSelectors(String... selectors);

  /** This renderer reporting to a trace, such as a {@code Coverage}. */
  Renderer withTrace(Trace trace);

  /** The loader that reads the inputs. */
  Loader loader();

  /** What the setups write. */
  Format format();

  /**
   * Prepares a document and tells, for each node that an lpath selects, which setups select it too.
   */
  List<Explanation> explain(Input input, String lpath);
}
