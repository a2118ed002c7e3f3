package dev.xmlsetup.internal.load;

import com.ctc.wstx.util.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * Woodstox's table of names, kept between documents. Woodstox limits the number of entity
 * expansions but not their size, and looking up a name is the one call that it makes for each
 * reference, inside a DTD too. So the size is counted from here.
 */
final class Symbols extends SymbolTable {
  /** Set while a file that has declared entities is being parsed. */
  @Nullable Entities listener;

  Symbols() {
    super(true, 512);
  }

  @Override
  public String findSymbol(char[] buffer, int start, int length, int hash) {
    String name = super.findSymbol(buffer, start, length, hash);
    // A name that crosses the end of a buffer comes alone, and is taken for a reference.
    if (listener != null && (start == 0 || buffer[start - 1] == '&' || buffer[start - 1] == '%')) {
      listener.referredTo(name);
    }
    return name;
  }
}
