/** Reads and writes DOM, SAX and StAX. */
@NullMarked
package dev.xmlsetup.internal.load.jaxp;

import org.jspecify.annotations.NullMarked;
