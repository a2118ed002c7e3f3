/**
 * What only javac's view of the source can give: the lpaths in method bodies, and the lines of
 * setups.
 */
@NullMarked
package dev.xmlsetup.processor.source;

import org.jspecify.annotations.NullMarked;
