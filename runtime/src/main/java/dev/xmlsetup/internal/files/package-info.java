/** Where the files of one render go: all of them, or none. */
@NullMarked
package dev.xmlsetup.internal.files;

import org.jspecify.annotations.NullMarked;
