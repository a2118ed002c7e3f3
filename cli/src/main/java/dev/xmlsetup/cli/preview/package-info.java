/** The live preview: a server on this machine, and the page that it serves. */
@NullMarked
package dev.xmlsetup.cli.preview;

import org.jspecify.annotations.NullMarked;
