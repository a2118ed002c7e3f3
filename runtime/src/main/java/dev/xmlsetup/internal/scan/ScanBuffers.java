package dev.xmlsetup.internal.scan;

/** What one scanner after another uses, so that a small document allocates next to nothing. */
public final class ScanBuffers {
  final byte[] window = new byte[Window.STANDARD_SIZE + Window.SLACK];
  final WrittenNames names = new WrittenNames();
}
