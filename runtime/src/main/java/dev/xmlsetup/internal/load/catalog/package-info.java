/** Resolves identifiers through OASIS XML catalogs. */
@NullMarked
package dev.xmlsetup.internal.load.catalog;

import org.jspecify.annotations.NullMarked;
