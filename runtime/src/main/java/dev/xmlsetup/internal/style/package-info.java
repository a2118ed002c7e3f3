/**
 * Resolves generated tables, once, into what a render only reads: classes in order, settings and
 * names.
 */
@NullMarked
package dev.xmlsetup.internal.style;

import org.jspecify.annotations.NullMarked;
