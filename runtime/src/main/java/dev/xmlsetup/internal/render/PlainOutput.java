package dev.xmlsetup.internal.render;

import dev.xmlsetup.Out;

/** The {@link Out} of plain text. */
public final class PlainOutput extends BaseOutput<Out> implements Out {
  PlainOutput(RenderSession session) {
    super(session);
  }
}
