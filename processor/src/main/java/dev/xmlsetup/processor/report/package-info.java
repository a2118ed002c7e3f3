/** The catalogue of messages, and the one way that they reach the compiler. */
@NullMarked
package dev.xmlsetup.processor.report;

import org.jspecify.annotations.NullMarked;
