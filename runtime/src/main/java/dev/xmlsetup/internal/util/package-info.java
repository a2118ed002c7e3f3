/** Small tools that know nothing of XML trees or setups. */
@NullMarked
package dev.xmlsetup.internal.util;

import org.jspecify.annotations.NullMarked;
