/** Shows which setup did what. Start at {@link dev.xmlsetup.trace.Coverage}. */
@NullMarked
package dev.xmlsetup.trace;

import org.jspecify.annotations.NullMarked;
