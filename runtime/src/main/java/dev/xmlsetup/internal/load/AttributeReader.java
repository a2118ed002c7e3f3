package dev.xmlsetup.internal.load;

import com.ctc.wstx.sr.BasicStreamReader;
import dev.xmlsetup.internal.tree.TreeBuilder;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.typed.TypedValueDecoder;

/**
 * Copies a start tag's attribute values from Woodstox's buffer, without a String for each. Woodstox
 * offers that only with the values trimmed, so one that may have had spaces at an end is asked for
 * as a String after all.
 */
final class AttributeReader extends TypedValueDecoder {
  private final TreeBuilder builder;
  private int name;

  /** Where the next value starts in the buffer, as the values lie end to end. */
  private int expectedStart;

  private boolean copied;

  AttributeReader(TreeBuilder builder) {
    this.builder = builder;
  }

  void copy(BasicStreamReader reader, int index, int nameId) throws XMLStreamException {
    name = nameId;
    copied = false;
    expectedStart = index == 0 ? 0 : expectedStart;
    reader.getAttributeAs(index, this);
    if (!copied) {
      String value = reader.getAttributeValue(index);
      builder.attribute(name, value);
      expectedStart += value.length();
    }
  }

  @Override
  public void decode(char[] buffer, int start, int end) {
    if (start == expectedStart && (end == buffer.length || buffer[end] == 0 || buffer[end] > ' ')) {
      builder.attribute(name, buffer, start, end);
      expectedStart = end;
      copied = true;
    }
  }

  @Override
  public void decode(String value) {}

  @Override
  public void handleEmptyValue() {}
}
