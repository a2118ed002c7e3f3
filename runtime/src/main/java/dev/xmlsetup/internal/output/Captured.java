package dev.xmlsetup.internal.output;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.util.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Output kept for later. {@code onWrite} tells a trace that the text in it has reached the output
 * after all.
 */
public final class Captured implements Fragment {
  final Format format;
  final Bytes bytes;
  final boolean hasBlock;

  /** In XML, the prefixes that only its place can declare, each with the end of its start tag. */
  final List<Map.Entry<Integer, String>> undeclared = new ArrayList<>(0);

  public final List<Runnable> onWrite = new ArrayList<>();

  Captured(Format format, Bytes bytes, boolean hasBlock) {
    this.format = format;
    this.bytes = bytes;
    this.hasBlock = hasBlock;
  }

  @Override
  public boolean isEmpty() {
    return bytes.size == 0;
  }

  @Override
  public String toString() {
    return bytes.toString();
  }
}
