/** XmlSetup beside Saxon and XSLTC. Start at {@link dev.xmlsetup.benchmarks.Ratios}. */
@NullMarked
package dev.xmlsetup.benchmarks;

import org.jspecify.annotations.NullMarked;
