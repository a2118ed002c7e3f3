/** The Maven plugin. */
@NullMarked
package dev.xmlsetup.maven;

import org.jspecify.annotations.NullMarked;
