package dev.xmlsetup.internal.output;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.util.Bytes;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Writes XML. */
final class XmlSink extends MarkupSink {
  XmlSink(Tags tags, Bytes out, @Nullable Target target) {
    super(tags, out, target);
  }

  @Override
  public Format format() {
    return Format.XML;
  }

  @Override
  void start(Tag tag) {
    beforeMarkup();
    settle();
    push(tag);
    out.append(tag.opening);
    inTag = true;
  }

  @Override
  public void end() {
    beforeEnd();
    Tag tag = pop();
    if (inTag) {
      out.append('/');
      settle();
    } else {
      out.append(tag.closing);
    }
    afterMarkup();
    drainIfFull();
  }

  @Override
  void write(byte[] text, int from, int to, boolean plain) {
    settle();
    writeText(text, from, to, plain);
  }

  @Override
  void writeRaw(Bytes markup, boolean hasBlock) {
    settle();
    out.append(markup.array, 0, markup.size);
  }

  /** Writes an attribute whose value is already escaped. */
  void rawAtt(String name, String escaped) {
    out.append(note(name, escaped).asAttribute);
    out.append(escaped + '"');
  }

  /** The URI that the output binds to a prefix here, or "". */
  String declared(String prefix) {
    String name = prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    for (int i = attCount - 1; i >= 0; i--) {
      if (attNames[i].name.equals(name)) {
        return attValues[i];
      }
    }
    return prefix.equals("xml") ? XMLConstants.XML_NS_URI : "";
  }
}
