/**
 * Supplies DTDs and entities to the parser, keeps parsed DTDs, and measures what entities expand
 * to.
 */
@NullMarked
package dev.xmlsetup.internal.load.dtd;

import org.jspecify.annotations.NullMarked;
