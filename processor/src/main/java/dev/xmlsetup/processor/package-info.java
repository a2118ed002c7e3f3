/**
 * The annotation processor. Each class is read, checked and generated, in packages of those names.
 */
@NullMarked
package dev.xmlsetup.processor;

import org.jspecify.annotations.NullMarked;
