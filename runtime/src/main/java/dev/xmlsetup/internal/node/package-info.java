/** Documents and nodes as users and generated code see them, and the edits on them. */
@NullMarked
package dev.xmlsetup.internal.node;

import org.jspecify.annotations.NullMarked;
