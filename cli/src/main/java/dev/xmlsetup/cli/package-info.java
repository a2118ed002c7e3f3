/** The commands, and the styles that they run. */
@NullMarked
package dev.xmlsetup.cli;

import org.jspecify.annotations.NullMarked;
