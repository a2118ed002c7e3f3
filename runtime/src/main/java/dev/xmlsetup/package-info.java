/**
 * Renders XML through Java methods. A <em>setup</em> is a method that writes the elements which its
 * path selects, and a <em>style</em> is a class of setups:
 *
 * <pre>{@code
 * class Notes {
 *   @XmlSetup("para")
 *   void paragraph(XmlNode para, MarkupOut out) {
 *     out.start("p").flush(para).end();
 *   }
 * }
 * }</pre>
 *
 * <p>A setup reads from an {@link dev.xmlsetup.XmlNode} and writes to an {@link dev.xmlsetup.Out}.
 * To <em>flush</em> a node is to write its content: its text, and each child element through its
 * own setup. The annotation processor generates a {@link dev.xmlsetup.Renderer} for each style:
 *
 * <pre>{@code
 * String html = NotesRenderer.create().renderToString(Input.text("<para>Tide</para>"));
 * }</pre>
 */
@NullMarked
package dev.xmlsetup;

import org.jspecify.annotations.NullMarked;
