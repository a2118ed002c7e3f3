/** Rendering on Apache Spark. */
@NullMarked
package dev.xmlsetup.spark;

import org.jspecify.annotations.NullMarked;
