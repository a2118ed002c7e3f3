/** Prepares a document, finds each element's setup, and calls it. */
@NullMarked
package dev.xmlsetup.internal.render;

import org.jspecify.annotations.NullMarked;
