/** DocBook 4 and 5 as ConTeXt. Start at {@link dev.xmlsetup.example.docbook.DocBook}. */
@NullMarked
package dev.xmlsetup.example.docbook;

import org.jspecify.annotations.NullMarked;
