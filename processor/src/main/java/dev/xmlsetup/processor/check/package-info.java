/** Finds the mistakes in a model that reads well but would not do what its author meant. */
@NullMarked
package dev.xmlsetup.processor.check;

import org.jspecify.annotations.NullMarked;
