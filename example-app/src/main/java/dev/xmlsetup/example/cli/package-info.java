/** The command line. */
@NullMarked
package dev.xmlsetup.example.cli;

import org.jspecify.annotations.NullMarked;
