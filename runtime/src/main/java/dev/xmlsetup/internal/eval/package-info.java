/** Compiles the lpaths of method bodies into trees of small tests, and runs them. */
@NullMarked
package dev.xmlsetup.internal.eval;

import org.jspecify.annotations.NullMarked;
