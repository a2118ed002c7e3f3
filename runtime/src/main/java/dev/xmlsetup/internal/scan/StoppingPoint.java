package dev.xmlsetup.internal.scan;

import java.io.InputStream;

/**
 * Where the scanner has stopped, and what is left of the input.
 *
 * @param bytes the input from the next token on
 * @param started false if nothing has been read, so that the bytes may be in any encoding
 * @param head the first bytes of the whole input
 * @param prolog the XML declaration and the DOCTYPE, as far as they have been read
 * @param hasRoot whether the root element has started
 */
@SuppressWarnings("ArrayRecordComponent") // these are never compared
public record StoppingPoint(
    InputStream bytes,
    boolean started,
    byte[] head,
    String prolog,
    boolean hasRoot,
    int line,
    int column) {}
