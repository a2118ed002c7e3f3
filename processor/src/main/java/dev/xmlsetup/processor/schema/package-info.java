/** Reads DTDs and XSDs, and checks lpaths against them. */
@NullMarked
package dev.xmlsetup.processor.schema;

import org.jspecify.annotations.NullMarked;
