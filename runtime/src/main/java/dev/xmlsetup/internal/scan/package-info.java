/**
 * The fast scanner, which reads everyday XML from UTF-8 straight into a tree. It reports no errors:
 * at the first token that is malformed, over a limit or merely rare it stops, and the full parser
 * reads on from there. That parser also reads a DTD, whose attribute defaults and plain entities
 * the scanner then applies. The grammar in the comments is that of XML 1.0 and its namespaces.
 *
 * <p>A method that scans takes a position in the {@link dev.xmlsetup.internal.scan.Window}, and
 * returns the position after what it has read, or {@code NO_MATCH} with the tree as it was.
 */
@NullMarked
package dev.xmlsetup.internal.scan;

import org.jspecify.annotations.NullMarked;
