/**
 * What a setup works with: {@link dev.xmlsetup.XmlNode} asks, {@link dev.xmlsetup.Out} writes, and
 * a {@link dev.xmlsetup.Renderer} runs it all.
 */
@NullMarked
package dev.xmlsetup;

import org.jspecify.annotations.NullMarked;
