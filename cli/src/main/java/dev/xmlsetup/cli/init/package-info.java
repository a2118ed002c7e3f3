/** Writes a first style from what sample documents hold. */
@NullMarked
package dev.xmlsetup.cli.init;

import org.jspecify.annotations.NullMarked;
