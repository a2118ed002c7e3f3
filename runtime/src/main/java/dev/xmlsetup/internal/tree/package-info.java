/** A document as parallel arrays, and the changes that fit that layout. */
@NullMarked
package dev.xmlsetup.internal.tree;

import org.jspecify.annotations.NullMarked;
