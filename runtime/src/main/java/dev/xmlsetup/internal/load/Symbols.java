package dev.xmlsetup.internal.load;

import com.ctc.wstx.util.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * Woodstox's table of names, kept between documents. It lets {@link Declarations} see each name
 * that is read.
 */
final class Symbols extends SymbolTable {
  /** Set while a DTD is read, and afterwards if it declares entities. */
  private @Nullable Declarations listener;

  Symbols() {
    super(true, 4096);
  }

  @Nullable Declarations listener() {
    return listener;
  }

  void setListener(@Nullable Declarations other) {
    listener = other;
  }

  @Override
  public String findSymbol(char[] buffer, int start, int length, int hash) {
    String name = super.findSymbol(buffer, start, length, hash);
    if (listener != null) {
      listener.name(name, buffer, start);
    }
    return name;
  }
}
