/** Writes each format as UTF-8, so that text never becomes markup. */
@NullMarked
package dev.xmlsetup.internal.output;

import org.jspecify.annotations.NullMarked;
