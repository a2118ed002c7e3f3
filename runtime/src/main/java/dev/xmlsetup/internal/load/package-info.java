/**
 * From bytes to a tree: decoding, entities, inclusion, the policy on files, and limits. Only this
 * package knows Woodstox.
 */
@NullMarked
package dev.xmlsetup.internal.load;

import org.jspecify.annotations.NullMarked;
