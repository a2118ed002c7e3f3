/** Runs the lpaths of method bodies from their syntax trees. */
@NullMarked
package dev.xmlsetup.internal.eval;

import org.jspecify.annotations.NullMarked;
