/** The lpath syntax tree and its one parser, which the processor shares with the runtime. */
@NullMarked
package dev.xmlsetup.internal.syntax;

import org.jspecify.annotations.NullMarked;
