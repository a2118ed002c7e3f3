/** JATS articles as HTML. Start at {@link dev.xmlsetup.example.jats.Jats}. */
@NullMarked
package dev.xmlsetup.example.jats;

import org.jspecify.annotations.NullMarked;
