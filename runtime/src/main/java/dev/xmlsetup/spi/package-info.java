/**
 * <strong>For generated code only.</strong> Nothing here is meant to be called by hand. It stays
 * compatible all the same, since jars hold code that earlier processors wrote.
 */
@NullMarked
package dev.xmlsetup.spi;

import org.jspecify.annotations.NullMarked;
