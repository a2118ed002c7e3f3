/** What was read from a setup class, immutable. */
@NullMarked
package dev.xmlsetup.processor.model;

import org.jspecify.annotations.NullMarked;
