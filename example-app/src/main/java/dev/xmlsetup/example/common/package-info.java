/** What both example styles use. */
@NullMarked
package dev.xmlsetup.example.common;

import org.jspecify.annotations.NullMarked;
