/** Turns the compiler's elements into the model, and refuses what cannot be modelled. */
@NullMarked
package dev.xmlsetup.processor.read;

import org.jspecify.annotations.NullMarked;
