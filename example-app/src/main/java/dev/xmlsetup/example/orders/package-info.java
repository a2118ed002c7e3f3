/** A data style: orders to invoices, XML to XML. */
@NullMarked
package dev.xmlsetup.example.orders;

import org.jspecify.annotations.NullMarked;
