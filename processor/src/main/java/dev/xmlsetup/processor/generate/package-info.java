/** Writes the renderer of a checked class. */
@NullMarked
package dev.xmlsetup.processor.generate;

import org.jspecify.annotations.NullMarked;
