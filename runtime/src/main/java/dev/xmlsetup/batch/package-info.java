/** Renders many files at once. Start at {@link dev.xmlsetup.batch.Batch}. */
@NullMarked
package dev.xmlsetup.batch;

import org.jspecify.annotations.NullMarked;
