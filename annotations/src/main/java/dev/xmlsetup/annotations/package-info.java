/**
 * The annotations that make a class a set of XML setups. Start at {@link
 * dev.xmlsetup.annotations.XmlSetup}.
 */
@NullMarked
package dev.xmlsetup.annotations;

import org.jspecify.annotations.NullMarked;
