package dev.xmlsetup.internal.render;

import dev.xmlsetup.Out;

/** The {@link Out} of plain text. */
public final class PlainOut extends BaseOutput<Out> implements Out {
  PlainOut(Dispatcher dispatcher) {
    super(dispatcher);
  }

  @Override
  Out self() {
    return this;
  }
}
