/** Makes a jar small, and keeps the names of its classes and methods. */
@NullMarked
package dev.xmlsetup.packer;

import org.jspecify.annotations.NullMarked;
