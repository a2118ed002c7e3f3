/** Follows XInclude and its pointers while a document is loaded. */
@NullMarked
package dev.xmlsetup.internal.load.xinclude;

import org.jspecify.annotations.NullMarked;
